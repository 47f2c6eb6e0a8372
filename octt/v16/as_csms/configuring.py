"""Reading and setting the charge point's configuration keys."""

from octt.engine.exchanges import ask
from octt.engine.scope import Execution
from octt.protocol.shapes import dig
from octt.script import steps as s
from octt.script.expressions import as_text, plain
from octt.v16.as_csms.booting import reset
from octt.v16.as_csms.session import RunAsCsms
from octt.v16.keys import on_the_wire, same_value


async def read_key(run: RunAsCsms, name: str) -> None:
    """One a request, which no GetConfigurationMaxKeys forbids."""
    await ask(run, "GetConfiguration", {"key": [name]})


async def change_key(run: RunAsCsms, name: str, value: str) -> str | None:
    """The status; None without a result."""
    status: str | None = dig(await ask(run, "ChangeConfiguration", {"key": name, "value": value}), "status")
    return status


async def configure(run: RunAsCsms, execution: Execution, settings: s.Settings) -> None:
    needs_reboot = False
    for written, setting in settings.items():
        name = on_the_wire(written)
        key = run.session.configuration.key(name)
        is_excused = setting.if_ and (key is None or (setting.if_ == "writable" and key.is_read_only))
        if is_excused or not run.is_true(execution.scope, setting.when):
            continue
        wanted = plain(run.render(execution.scope, setting.contains if setting.value is None else setting.value))
        if setting.value is None:
            choices = wanted if isinstance(wanted, list) else [wanted]
            has_one = any(each in (run.session.configuration.value(name) or ()) for each in choices)
            wanted = key.value if key and has_one else choices[0]
        value = as_text(wanted)
        if key and same_value(name, key.value, value):
            execution.result.note = " ".join(filter(None, [execution.result.note, f"{name} was right already."]))
            continue
        if key and key.is_read_only:
            raise run.judge.give_up(execution, f"the case needs {name} to be {value}, and it is read-only: {key.value}")
        status = await change_key(run, name, value)
        needs_reboot |= status == "RebootRequired"
        if status not in ("Accepted", "RebootRequired"):
            problem = (
                f"the preparation was refused: setting {name} to {value or 'an empty text'} got {status or 'no result'}"
            )
            raise run.judge.give_up(execution, problem)
    if needs_reboot and not await reset(run):
        raise run.judge.give_up(execution, "a setting needs a reboot, and the charge point did not come back.")
