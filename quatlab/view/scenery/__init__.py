"""Objects that lessons put on the stage. They hold no mathematics that a lesson teaches."""
