id: TC_M_27_CS
name: Certificate Installation EV - Failed
purpose: A station passes on an EV's request for a contract, and authorizes nothing when that fails.
source: {edition: 2025-12-03, page: 452}
use_cases: [M01]
requirements: [M01.FR.01, M01.FR.02]
certification: {profile: iso-15118}

before:
  - use: PlugAndChargePrepared
    with: {renews: false, ev: install}
  - use: EVConnectedPreSession

main:
  - step: 1-2
    expect: Get15118EVCertificate
    within: "{{ values.ev_start_time }}"
    check:
      action: Install
      exiRequest: {holds: is_exi(value), says: an EXI stream in base64, requirement: M01.FR.01}
    reply: {status: Failed, exiResponse: ""}  # Part 6 omits exiResponse, which the schema requires
  - step: 3
    absent: Authorize
    since: before
    during: "{{ timeouts.message }}"
