id: TC_E_42_CS
name: Retry sending transaction message when failed - Success before reaching the max retry count
purpose: An event that got no answer is sent again, and no more once it is answered.
source: {edition: 2025-12-03, page: 224}
use_cases: [E13]
requirements: [E13.FR.01, E13.FR.02, E13.FR.03]
certification: {profile: core}

configure:
  OCPPCommCtrlr.MessageAttempts[TransactionEvent]: "{{ values.message_attempts }}"
  OCPPCommCtrlr.MessageAttemptInterval[TransactionEvent]: "{{ values.message_attempt_interval }}"

before:
  - let:
      interval: "{{ values.message_attempt_interval }}"
      timeout: "{{ var('OCPPCommCtrlr.MessageTimeout[Default]') }}"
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
    no_reply: true
    save: first
  - step: 5
    expect: TransactionEvent
    include: retries
    where: {seqNo: "{{ first.seqNo }}"}
    within: "{{ interval + timeout }}"
    timing: {since: 6, about: "{{ interval + timeout }}", proved_by: retries-without-waiting}
  - step: 5
    absent: TransactionEvent
    include: retries
    where: {seqNo: "{{ first.seqNo }}"}
    during: "{{ 2 * interval + timeout + timeouts.tolerance }}"
