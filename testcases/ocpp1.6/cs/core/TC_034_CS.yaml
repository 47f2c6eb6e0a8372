id: TC_034_CS
name: Power Failure with Unavailable Status
purpose: A charge point that was made inoperative is still so after a power failure.
source: {edition: "2026-02", page: 40}
profile: core
main:
  - step: 1-4
    use: SetChargePointUnavailable
  - manual: reboot
  - step: 5-6
    expect: BootNotification
  - step: 7
    use: StatusesAfterBoot
    with: {status: [Unavailable], others: [Unavailable]}
post:
  - use: StaysIdle
    with: {status: [Unavailable]}
