"""Explorers: functions from slider values to shapes, shown as live figures."""

from .controls.choices import Choice, TablePicker, Toggle
from .controls.quaternion import QuaternionSliders
from .controls.sliders import AngleSlider, Slider
from .controls.upload import Upload
from .explorer import Explorer, explore
from .figures import Arc, ArrowHead, Axis, Circle, Frame, QuaternionPath, QuaternionPoint, Sphere
from .installation import check_installation
from .page import Predict
from .panes import Cursor, Curve, Dots, Plot, Scene
from .printing import show
from .readout import Note, Readout, RotationReadout, degrees, number
from .scenery.aeroplane import Aeroplane
from .scenery.unit_ball import quaternion_ball
from .shapes import Arrow, Label, Line, Mesh, Point, Surface

__all__ = [
    "Aeroplane",
    "AngleSlider",
    "Arc",
    "Arrow",
    "ArrowHead",
    "Axis",
    "Choice",
    "Circle",
    "Cursor",
    "Curve",
    "Dots",
    "Explorer",
    "Frame",
    "Label",
    "Line",
    "Mesh",
    "Note",
    "Plot",
    "Point",
    "Predict",
    "QuaternionPath",
    "QuaternionPoint",
    "QuaternionSliders",
    "Readout",
    "RotationReadout",
    "Scene",
    "Slider",
    "Sphere",
    "Surface",
    "TablePicker",
    "Toggle",
    "Upload",
    "check_installation",
    "degrees",
    "explore",
    "number",
    "quaternion_ball",
    "show",
]
