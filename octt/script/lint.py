"""Finds what is wrong with a script without running it."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace

from octt.protocol.schemas import Schemas
from octt.protocol.shapes import ANYTHING, Shape
from octt.protocol.sides import SIDE_NAMES, Side, other_side
from octt.script import steps as s
from octt.script.catalogue import Catalogue, Problem, ScriptError, ScriptFile
from octt.script.describe import check_lines
from octt.script.events import EVENT_SHAPES, request_shape
from octt.script.expressions import is_template
from octt.script.lint_values import ValueLinter
from octt.script.model import Case, Script, State
from octt.script.vocabulary import Vocabulary, list_of, record
from octt.support.errors import UsageError, suggest

CONNECTOR_GROUPS = ("connector", "evse", "all_connectors", "other_connectors")
_JUDGING = (s.Send, s.ReportStatus, s.Expect, s.ExpectStatus, s.Absent, s.Verify, s.Assert, s.Observe)
_ONLY_FOR = {
    "CS": (s.ExpectStatus, s.Manual, s.Configure, s.Upcoming),
    "CSMS": (s.ReportStatus, s.Request),
}
_LINK_VERBS = {"CS": ("drop", "offline", "refuse", "accept", "online"), "CSMS": ("drop", "connect")}


def lint(
    files: Iterable[ScriptFile[Script]], catalogue: Catalogue, schemas: Schemas, vocabulary: Vocabulary
) -> list[Problem]:
    problems: list[Problem] = []
    for file in files:
        try:
            problems += _Linter(file, catalogue, schemas, vocabulary).problems()
        except ScriptError as error:
            problems += error.problems
        except UsageError as error:
            problems.append(Problem(file.path, 1, str(error).partition(": ")[2]))
    return list(dict.fromkeys(problems))


class _Linter:
    def __init__(
        self, file: ScriptFile[Script], catalogue: Catalogue, schemas: Schemas, vocabulary: Vocabulary
    ) -> None:
        self._file = file
        self._catalogue = catalogue
        self._schemas = schemas
        self._vocabulary = vocabulary
        self._problems: list[Problem] = []
        self._names = dict(vocabulary.names)
        self._labels = {"before"}
        self._tested: Side = "station" if file.system == "CS" else "csms"
        self._values = ValueLinter(
            vocabulary.functions,
            {
                "variable": vocabulary.variables,
                "feature": vocabulary.features[file.system],
                "state": catalogue.state_names(file.system),
            },
            self._report,
        )

    def problems(self) -> list[Problem]:
        script = self._file.script
        if isinstance(script, Case):
            self._case(script)
        if isinstance(script, State):
            self._state(script)
        self._settings(script.configure, script.line_of("configure"))
        for steps in script.phases.values():
            self._steps(steps)
        return sorted(self._problems, key=lambda problem: problem.line)

    def _report(self, line: int, message: str) -> None:
        self._problems.append(Problem(self._file.path, line, message))

    def _one_of(self, name: str, valid: Collection[str], what: str, line: int) -> bool:
        if name not in valid:
            self._report(line, f"there is no {what} {name}.{suggest(name, valid)}")
        return name in valid

    def _case(self, case: Case) -> None:
        if case.id != self._file.name:
            self._report(case.line_of("id"), f"the id is {case.id}, and the file is named {self._file.name}")
        if case.certification:
            self._values.expression(case.certification.when, self._names, case.certification.line_of("when"))
        for condition in (*case.prerequisites.applies, *case.prerequisites.needs):
            self._values.expression(condition.that, self._names, condition.line)
        line = case.prerequisites.line_of("passed")
        same_system = [name for name, file in self._catalogue.cases.items() if file.system == self._file.system]
        for name in case.prerequisites.passed:
            self._one_of(name, same_system, "case", line)
        if cycle := self._cycle([self._file.name]):
            self._report(line, f"the prerequisites go round: {' needs '.join(cycle)}")
        if not self._judges(case.main + case.post, set()):
            self._report(case.line_of("main"), "the case judges nothing, so it could never pass")

    def _cycle(self, chain: list[str]) -> list[str] | None:
        file = self._catalogue.cases.get(chain[-1])
        for name in file.script.prerequisites.passed if file else ():
            if name == chain[0]:
                return [*chain, name]
            if name not in chain and (cycle := self._cycle([*chain, name])):
                return cycle
        return None

    def _judges(self, steps: list[s.AnyStep], seen: set[str]) -> bool:
        for step in s.flattened(steps):
            if isinstance(step, _JUDGING) and getattr(step, "optional", None) != "true":
                return True
            if isinstance(step, s.Use) and step.use not in seen:
                state = self._catalogue.state_for(self._file, step.use)
                if state is None or self._judges(state.script.before + state.script.main, seen | {step.use}):
                    return True
        return False

    def _state(self, state: State) -> None:
        if state.state != self._file.name:
            self._report(state.line_of("state"), f"the state is {state.state}, and the file is named {self._file.name}")
        if not isinstance(state.params, dict):
            raise ScriptError([Problem(self._file.path, state.line_of("params"), "params must be a mapping")])
        for name, default in state.params.items():
            self._define(name, self._values.templates(default, self._names, state.line_of("params")), state.line)
        for name in state.leaves:
            self._values.name_of("state", name, state.line_of("leaves"))
        reachable = self._catalogue.with_states(self._file)
        if any(self._file.name in file.script.used_states() for file in reachable):
            self._report(state.line_of("state"), f"{state.state} uses itself")

    def _define(self, name: str | None, shape: Shape, line: int) -> None:
        if name in self._vocabulary.names or name in ("message", "index", "item", "value"):
            self._report(line, f"{name} is a built-in name")
        elif name:
            self._names[name] = shape if self._names.get(name, shape) is shape else ANYTHING

    def _steps(self, steps: list[s.AnyStep]) -> None:
        for step in steps:
            self._values.expression(step.when, self._names, step.line_of("when"))
            if isinstance(step, _ONLY_FOR["CSMS" if self._file.system == "CS" else "CS"]):
                self._report(step.line, f"{step.verb} is not for a {SIDE_NAMES[self._tested]} under test")
            if isinstance(step, s.Selecting | s.Scoped):
                self._label(step.since, step.line_of("since"))
            for key in ("within", "times", "during", "wait", "after", "attempts", "at", "endpoint", "give_up", "says"):
                self._values.templates(getattr(step, key, None), self._names, step.line_of(key))
            self._step(step)
            self._labels.update(filter(None, (step.step, step.first_number, step.last_number)))
            names = self._names
            if isinstance(step, s.Block) and step.for_each:
                item = self._values.expression(step.for_each, names, step.line_of("for_each")).items or ANYTHING
                self._names = {**names, "item": item}
            for children in step.children:
                self._steps(children)
            names.update({name: shape for name, shape in self._names.items() if name != "item"})
            self._names = names

    def _label(self, label: str | None, line: int) -> None:
        if label is not None:
            self._one_of(label, sorted(self._labels), "earlier step", line)

    def _step(self, step: s.Step) -> None:
        values, names, line = self._values, self._names, step.line_of(step.verb)
        match step:
            case s.Send():
                self._send(step)
            case s.Expect() | s.Absent() | s.Answer():
                self._receive(step, getattr(step, step.verb))
            case s.Request() if self._action(step.request, self._tested, line):
                shape = self._schemas.request(step.request).shape
                values.literal(step.with_, shape, names, step.line_of("with"), step.request, whole=True)
            case s.ExpectStatus() | s.ReportStatus():
                self._statuses(getattr(step, step.verb))
            case s.Upcoming() if self._is_about_transaction("upcoming", step.upcoming, line):
                shape = self._schemas.request(step.upcoming).shape
                for checks in (step.where, step.check):
                    values.checks(checks, shape, {**names, "message": shape})
            case s.Verify():
                shape = values.expression(step.verify, names, line)
                shape = shape.items or shape
                for checks in (step.where, step.check, *step.some, *step.none):
                    values.checks(checks, shape, {**names, "message": shape, "index": ANYTHING})
            case s.Assert():
                values.expression(step.assert_, names, line)
            case s.Manual():
                self._arguments(step, step.manual, self._vocabulary.manual_actions, "manual action")
            case s.Observe():
                self._arguments(step, step.observe, self._vocabulary.questions, "question")
                values.templates(step.by, names, line)
            case s.LinkControl():
                self._link(step)
            case s.Configure():
                self._settings(step.configure, line)
            case s.Let():
                for name, value in step.let.items():
                    self._define(name, values.templates(value, names, line), line)
            case s.Reached():
                for name in step.reached:
                    values.name_of("state", name, line)
            case s.Use():
                self._use(step)
            case s.AnyOrder() if any(each.is_stimulus for each in s.flattened(step.any_order)):
                self._report(line, "any_order holds expectations only")

    def _action(self, action: str, sender: Side, line: int, *, or_event: bool = False) -> bool:
        if or_event and action in EVENT_SHAPES:
            return True
        if not self._one_of(
            action, sorted({*self._schemas.actions, *(EVENT_SHAPES if or_event else ())}), "action", line
        ):
            return False
        if not self._schemas.messages.may_send(sender, action):
            self._report(line, f"{action} is not sent by a {SIDE_NAMES[sender]}")
        return True

    def _is_about_transaction(self, key: str, action: str, line: int) -> bool:
        if action not in (valid := self._vocabulary.transaction_actions):
            self._report(line, f"{key} is for {' and '.join(valid)}.")
        return action in valid

    def _send(self, step: s.Send) -> None:
        for code in (*step.error, *step.or_error):
            self._one_of(code, self._schemas.messages.error_codes, "error code", step.line)
        if step.error and step.check:
            self._report(step.line_of("check"), "a CALLERROR has no fields to check")
        response = ANYTHING
        if self._action(step.send, other_side(self._tested), step.line_of("send")):
            request, response = self._schemas.request(step.send).shape, self._schemas.response(step.send).shape
            filled = self._vocabulary.routine_fields.get(step.send, ())
            request = ANYTHING if step.breaks_schema else _not_requiring(request, filled)
            self._values.literal(step.with_, request, self._names, step.line_of("with"), step.send, whole=True)
            self._values.checks(step.check, response, {**self._names, "message": response})
        self._define(step.save, response, step.line_of("save"))

    def _receive(self, step: s.Expect | s.Absent | s.Answer, action: str) -> None:
        known = self._action(action, self._tested, step.line_of(step.verb), or_event=not isinstance(step, s.Answer))
        shape = request_shape(self._schemas, action) if known else ANYTHING
        names = {**self._names, "message": shape, "index": ANYTHING}
        self._values.checks(step.where, shape, names)
        if isinstance(step, s.Replying) and step.scripts_reply:
            if action in EVENT_SHAPES:
                self._report(step.line, f"{action} takes no reply")
            elif known:
                self._values.literal(
                    step.reply, self._schemas.response(action).shape, names, step.line_of("reply"), "reply"
                )
            if step.reply_error:
                self._one_of(
                    step.reply_error, self._schemas.messages.error_codes, "error code", step.line_of("reply_error")
                )
        if isinstance(step, s.Absent):
            self._label(step.before, step.line_of("before"))
            for path, matchers in step.where.items() if self._file.is_shipped else ():
                if any("[0]" in line for line in check_lines({path: matchers})):
                    self._report(matchers[0].line, f"{path}: a watch sees every entry; write {{some: ...}} for [0]")
        for name in getattr(step, "include", ()):
            self._one_of(name, self._vocabulary.includable, "background traffic", step.line_of("include"))
        if isinstance(step, s.Expect):
            if step.queue:
                self._is_about_transaction("queue", action, step.line_of("queue"))
            self._values.checks(step.check, shape, names)
            self._values.expression(step.optional, self._names, step.line_of("optional"))
            self._values.expression(step.until, names, step.line_of("until"))
            if timing := step.timing:
                self._label(timing.since, timing.line)
                self._values.templates(
                    [timing.about, timing.min, timing.max], {**self._names, "index": ANYTHING}, timing.line
                )
            self._define(step.save, list_of(shape) if step.collects else shape, step.line_of("save"))

    def _statuses(self, statuses: s.Statuses) -> None:
        if is_template(statuses.of):
            self._values.templates(statuses.of, self._names, statuses.line)
        else:
            self._one_of(statuses.of, CONNECTOR_GROUPS, "group of connectors", statuses.line)
        for status in (*statuses.is_, *statuses.others, *statuses.past):
            self._values.literal(status, self._vocabulary.status, self._names, statuses.line, "a connector's status")

    def _arguments(
        self, step: s.Manual | s.Observe, name: str, valid: Mapping[str, Collection[str]], what: str
    ) -> None:
        if self._one_of(name, valid, what, step.line_of(step.verb)):
            self._values.literal(step.with_, record(*valid[name]), self._names, step.line_of("with"), "with")

    def _link(self, step: s.LinkControl) -> None:
        self._one_of(step.link, _LINK_VERBS[self._file.system], f"link step for a {self._file.system}:", step.line)
        options = record(*self._vocabulary.link_options.get(step.link, ()))
        self._values.literal(step.with_, options, self._names, step.line_of("with"), "with")
        if step.hold:
            self._action(step.hold, self._tested, step.line_of("hold"))
        if step.endpoint and not is_template(step.endpoint):
            self._one_of(step.endpoint, ("first", "second"), "endpoint", step.line_of("endpoint"))
        for key, verbs in (
            ("endpoint", "refuse accept"),
            ("attempts", "refuse"),
            ("after", "online"),
            ("hold", "online"),
        ):
            if getattr(step, key) is not None and step.link not in verbs.split():
                self._report(step.line_of(key), f"{key} has no meaning for `link: {step.link}`")

    def _settings(self, settings: s.Settings, line: int) -> None:
        lines = self._file.text.split("\n")
        for name, setting in settings.items():
            at = next((number for number, text in enumerate(lines, 1) if number >= line and name in text), line)
            self._values.name_of("variable", name, at)
            self._values.templates([setting.value, setting.contains], self._names, at)
            self._values.expression(setting.when, self._names, at)

    def _use(self, step: s.Use) -> None:
        self._values.name_of("state", step.use, step.line_of("use"))
        saved = ANYTHING
        if state := self._catalogue.state_for(self._file, step.use):
            params = record(*state.script.params)
            self._values.literal(step.with_, params, self._names, step.line_of("with"), "with")
            if step.save and self._file.name not in [file.name for file in self._catalogue.with_states(state)]:
                inner = _Linter(state, self._catalogue, self._schemas, self._vocabulary)
                inner.problems()
                saved = record(
                    **{name: shape for name, shape in inner._names.items() if name not in self._vocabulary.names}
                )
        self._define(step.save, saved, step.line_of("save"))


def _not_requiring(shape: Shape, paths: Collection[str]) -> Shape:
    """The shape, with the fields that the engine fills in no longer required."""
    if shape.items:
        return replace(shape, items=_not_requiring(shape.items, paths))
    inside = {name: [path.partition(".")[2] for path in paths if path.startswith(f"{name}.")] for name in shape.fields}
    filled = {path.partition(".")[0] for path in paths}
    return replace(
        shape,
        required=tuple(name for name in shape.required if name not in filled),
        fields={
            name: _not_requiring(child, inside[name]) if inside[name] else child for name, child in shape.fields.items()
        },
    )
