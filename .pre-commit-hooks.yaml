- id: drc
  name: drc
  description: Check the CCD camera boards that a commit changes, or whose base, timing plan, design or captures it changes.
  entry: drc check --changed
  language: python
  require_serial: true
  # The extras `fst` and `kicad`. pre-commit installs this repository itself, but has no key for its extras.
  additional_dependencies:
    - "pywellen>=0.25; sys_platform != 'win32'"
    - "kicad-monkey>=2026.9.7; python_version < '3.15'"
