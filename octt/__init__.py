"""An open conformance harness for OCPP. The names in `__all__` are the whole public Python API."""

from octt.api import AskPerson, ManualAction, Operator, OperatorError, Question

__version__ = "0.2.0"
__all__ = ["AskPerson", "ManualAction", "Operator", "OperatorError", "Question", "__version__"]
