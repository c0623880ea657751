__version__ = "1.2.0"
PROGRAM = f"files2sip {__version__}"
