id: TC_M_29_CS
name: Certificate Update EV - Failed
purpose: A station passes on an EV's request to update its contract, and authorizes nothing when that fails.
source: {edition: 2025-12-03, page: 454}
use_cases: [M02]
requirements: [M02.FR.01]
certification: {profile: iso-15118}

before:
  - use: PlugAndChargePrepared
    with: {renews: false, ev: update}
  - use: EVConnectedPreSession

main:
  - step: 1-2
    expect: Get15118EVCertificate
    within: "{{ values.ev_start_time }}"
    check:
      action: Update
      exiRequest: {holds: is_exi(value), says: an EXI stream in base64, requirement: M02.FR.01}
    reply: {status: Failed, exiResponse: ""}  # Part 6 omits exiResponse, which the schema requires
  - step: 3
    absent: Authorize
    since: before
    during: "{{ timeouts.message }}"
