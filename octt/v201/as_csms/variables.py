"""Reading and setting the station's variables."""

from octt.engine.exchanges import ask
from octt.engine.messages import Message
from octt.engine.scope import Execution, Scope
from octt.engine.selection import what_came
from octt.protocol.shapes import dig
from octt.script import steps as s
from octt.script.expressions import Unknown, as_text, plain
from octt.v201.as_csms.booting import reset
from octt.v201.as_csms.session import RunAsCsms
from octt.v201.device_model import Key, Variable


async def read_variable(run: RunAsCsms, key: Key) -> None:
    await ask(run, "GetVariables", {"getVariableData": [key.reference()]})


async def set_variable(run: RunAsCsms, key: Key, value: str) -> tuple[str, Message | None]:
    """One variable a request, which no ItemsPerMessage forbids. Returns the status in words, and the answer."""
    payload = {"setVariableData": [key.reference() | {"attributeValue": value}]}
    answer = await run.peer.call("SetVariables", payload, run.timeouts.message)
    if answer is None or answer.error:
        return f"a CALLERROR {answer.error.code}" if answer and answer.error else "no answer", answer
    return str(answer.get("setVariableResult", 0, "attributeStatus")), answer


async def configure(run: RunAsCsms, execution: Execution, settings: s.Settings) -> None:
    needs_reboot = False
    for name, setting in settings.items():
        if not run.is_true(execution.scope, setting.when):
            continue
        try:
            variable = run.device.find(name, execution.scope.connector)
        except Unknown:
            variable = None
        is_fixed = variable is not None and variable.mutability == "ReadOnly"
        if setting.if_ and (variable is None or (setting.if_ == "writable" and is_fixed)):
            continue
        value, is_right = _wanted(run, execution.scope, setting, variable)
        if is_right:
            execution.result.note = " ".join(filter(None, [execution.result.note, f"{name} was right already."]))
            continue
        if variable and is_fixed:
            raise run.judge.give_up(
                execution, f"the case needs {name} to be {value}, and it is read-only: {variable.value}"
            )
        status, answer = await set_variable(
            run, variable.key if variable else Key.named(name, execution.scope.connector), value
        )
        needs_reboot |= status == "RebootRequired"
        if status not in ("Accepted", "RebootRequired"):
            info = answer and not answer.error and answer.get("setVariableResult", 0, "attributeStatusInfo")
            why = ": ".join(str(text) for key in ("reasonCode", "additionalInfo") if (text := dig(info, key)))
            message = f"the preparation was refused: setting {name} to {value or 'an empty text'} got {status}"
            message += f" ({why})" if why else ""
            run.judge.report(execution, message, severity="inconclusive", about=answer)
            run.judge.is_hopeless = True
    if needs_reboot and not run.judge.is_hopeless and not await reset(run):
        raise run.judge.give_up(
            execution,
            f"a setting needs a reboot, and the station did not come back. {what_came(run, run.position.stimulus)}",
        )


def _wanted(run: RunAsCsms, scope: Scope, setting: s.Setting, variable: Variable | None) -> tuple[str, bool]:
    """The value to set, and whether the variable will do as it is."""
    if setting.contains is None:
        value = as_text(plain(run.render(scope, setting.value)))
        return value, variable is not None and variable.has_value(value)
    choices = plain(run.render(scope, setting.contains))
    choices = choices if isinstance(choices, list) else [choices]
    if variable is None:
        return choices[0], False
    current = variable.typed(variable.value) or []
    if variable.mutability == "ReadOnly":
        return " or ".join(choices), any(choice in current for choice in choices)
    value = next((choice for choice in choices if choice in (variable.allowed or choices)), choices[0])
    return value, variable.has_value(value)
