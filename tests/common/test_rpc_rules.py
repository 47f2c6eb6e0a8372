"""The rules of OCPP-J that every version has."""

from simulated import explained
from wires import on


def test_a_field_that_is_given_twice_is_a_warning(own_case):
    twice = on("ClearCacheResponse", lambda frame: [f'[3,"{frame[1]}",{{"status":"Rejected","status":"Accepted"}}]'])
    result = own_case("main: [{send: ClearCache, check: {status: Accepted}}]", wire=twice)
    assert [(each.rule, each.severity, each.path) for each in result.findings] == [
        ("repeated-field", "warning", "status")
    ], explained(result)
