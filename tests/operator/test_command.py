import sys

import pytest

from octt import ManualAction, OperatorError
from octt.operator.command import CommandOperator


async def test_a_nul_in_an_argument_is_the_operators_trouble_and_no_bug(tmp_path):
    with pytest.raises(OperatorError, match="NUL"):
        await CommandOperator([sys.executable], tmp_path).perform(ManualAction("present_token", {"id": "a\0"}, ""))
