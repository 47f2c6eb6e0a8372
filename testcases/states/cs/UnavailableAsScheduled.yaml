state: UnavailableAsScheduled
purpose: A connector that waits to become inoperative is Unavailable once its transaction has ended or its EV is unplugged, and stays so.

main:
  # Unplugging brings Unavailable even while the transaction goes on. G01.FR.05 overrules EVDisconnected in this.
  - when: (tx.ended or reached("EVDisconnected")) and not reached("Unavailable")
    steps:
      - expect_status: {is: Unavailable}
      - reached: Unavailable
  - when: reached("EVDisconnected")
    use: StillUnavailable
    with: {level: connector}
