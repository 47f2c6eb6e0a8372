id: TC_B_30_CS
name: Cold Boot Charging Station - Pending/Rejected - SecurityError
purpose: A rejected station answers the CSMS's request with a SecurityError.
source: {edition: 2025-12-03, page: 32}
use_cases: [B03]
requirements: [B03.FR.08]
certification: {profile: core}

main:
  - manual: reboot
  - step: 1-2
    expect: BootNotification
    reply: {status: Rejected}
  # B03.FR.04 lets it hang up instead.
  - expect: Disconnection
    optional: true
    within: "{{ timeouts.tolerance }}"
    save: left
  - step: 3-4
    when: not left
    send: GetBaseReport
    with: {requestId: "{{ new_id() }}", reportBase: FullInventory}
    error: SecurityError
