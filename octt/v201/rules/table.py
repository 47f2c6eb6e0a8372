"""The general rules by name. docs/rules.md is generated from this table."""

from octt.engine.general_rules import Rule

RULES = {
    "frame": Rule("Part 4, 4.2", "A frame is UTF-8 JSON text, in the shape of a CALL, CALLRESULT or CALLERROR."),
    "message-id": Rule("Part 4, 4.1.4", "A CALL's id has 1 to 36 characters, and only a retry repeats one."),
    "reply-to-nothing": Rule("Part 4, 4.1.4", "An answer carries the id of a CALL that is still unanswered."),
    "one-call": Rule("Part 4, 4.1.1", "No CALL is sent until the one before is answered or has timed out."),
    "action": Rule("Part 4, 4.1.6", "The action exists, and is one that this side may send."),
    "error-code": Rule("Part 4, 4.2.3 and 4.3", "A CALLERROR has a listed code, and at most 255 characters of text."),
    "empty-payload": Rule("Part 4, 4.1.5", "Warning: `null` for an empty payload, or `{}` for an optional field."),
    "repeated-field": Rule("RFC 8259, 4", "Warning: an object has the same field twice."),
    "handshake": Rule(
        "Part 4, 3.1 and 3.2",
        "Warning: an attempt with a wrong identity, password or subprotocol.",
        proved_by="password-in-hex-after-reset",
    ),
    "schema": Rule("Part 6, 1.2", "The payload is valid against the official JSON Schema.", "general"),
    "date-time": Rule("Part 2, 2.1.3", "A date-time is RFC 3339, with a zone and at most three decimals."),
    "identifier": Rule("Part 2, 2.1.3", "An identifierString holds only letters, digits and `* - _ = : + | @ .`."),
    "integer": Rule("Part 2, 2.1.3", "An integer fits in 32 bits."),
    "decimal": Rule("Part 2, ChargingSchedulePeriodType", "A charging limit has at most one decimal."),
    "schedule": Rule(
        "Part 6, 2.1 and 3.1", "Periods are in order of startPeriod; phaseToUse needs numberPhases 1.", "general"
    ),
    "registration": Rule(
        "Part 2, B02.FR.02 and B03.FR.03",
        "Until it is accepted a station sends only what it is asked for; a CSMS asks nothing of one that it rejected.",
        requirements=(
            "B02.FR.02",
            "B03.FR.02",
        ),
    ),
    "boot-interval": Rule(
        "Part 2, B02.FR.04 and B03.FR.06",
        "Unless asked, a station waits out the boot's interval.",
        requirements=("B02.FR.04",),
    ),
    "transaction-order": Rule(
        "Part 6, 2.1", "A transaction has one Started event, first, and nothing after Ended.", "general"
    ),
    "seq-no": Rule(
        "Part 6, 2.1",
        "A transaction's events are numbered without gaps or repeats.",
        "general",
        proved_by="skips-seq-no",
    ),
    "report-seq-no": Rule(
        "Part 2, B07.FR.10",
        "The parts of a report are numbered 0, 1, 2 and so on.",
        requirements=(
            "B07.FR.10",
            "B08.FR.14",
        ),
    ),
    "firmware-request-id": Rule(
        "Part 6, 2.1", "A firmware status carries the requestId of its UpdateFirmware.", "general"
    ),
    "clock": Rule(
        "Part 6, 2.1",
        "A station's times are within the tolerance of the CSMS's. A warning if it takes its time from elsewhere.",
        "general",
    ),
    "limit": Rule("a limit of this tool", "The other side stays within the limits that keep a run's memory bounded."),
}
