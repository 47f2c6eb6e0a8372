id: TC_E_50_CS
name: Retry sending transaction message when failed - Max retry count reached - CallError
purpose: An event that gets a CALLERROR is sent as often as configured, at growing intervals, and then given up.
source: {edition: 2025-12-03, page: 223}
use_cases: [E13]
requirements: [E13.FR.01, E13.FR.02, E13.FR.03, E13.FR.04]
certification: {profile: core}

configure:
  OCPPCommCtrlr.MessageAttempts[TransactionEvent]: "{{ values.message_attempts }}"
  OCPPCommCtrlr.MessageAttemptInterval[TransactionEvent]: "{{ values.message_attempt_interval }}"

before:
  - let:
      interval: "{{ values.message_attempt_interval }}"
  - use: Authorized
  - use: EVConnectedPreSession
    with: {status: null}  # it may be queued behind the event that fails

main:
  # A station that went straight to Charging has no further event due, so it is given a cause for one.
  - when: tx.charging_state == "Charging"
    manual: suspend_ev
  - step: 1-2
    optional: true
    expect: TransactionEvent
    where: {triggerReason: SignedDataReceived}
  - step: 3-4
    optional: true
    expect: TransactionEvent
    where: {triggerReason: ChargingStateChanged, transactionInfo.chargingState: SuspendedEVSE}
  - step: 5-6
    expect: TransactionEvent
    reply_error: InternalError
    save: first
  - step: 5
    expect: TransactionEvent
    include: retries
    where: {seqNo: "{{ first.seqNo }}"}
    within: "{{ interval }}"
    timing: {since: 6, about: "{{ interval }}", proved_by: retries-without-waiting}
    reply_error: InternalError
  - for_each: range(2, values.message_attempts)
    steps:
      - step: 5
        expect: TransactionEvent
        include: retries
        where: {seqNo: "{{ first.seqNo }}"}
        within: "{{ item * interval }}"
        timing: {since: 5, about: "{{ item * interval }}", proved_by: retries-without-waiting}
        reply_error: InternalError
  - step: 5
    absent: TransactionEvent
    include: retries
    where: {seqNo: "{{ first.seqNo }}"}
    during: "{{ values.message_attempts * interval + timeouts.tolerance }}"
