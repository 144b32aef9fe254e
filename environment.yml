# The packages repeat pyproject.toml's list; a test keeps the two in step.
name: quatlab
channels:
  - conda-forge
dependencies:
  - python>=3.11
  - gemmi>=0.7.0,<0.8
  - ipykernel>=6.29.5,<8
  - ipywidgets>=8.1.5,<9
  - jupyterlab>=4.3.0,<5
  - matplotlib>=3.9.2,<4
  - numpy>=2.0.2,<3
  - pillow>=10.4.0,<14
  - pythreejs>=2.4.2,<2.5
  - scipy>=1.16.0,<2
  - sympy>=1.13.3,<2
  - pip
  - pip:
      - .
