state: DisplayCleared
purpose: The station has no display message. The clean-up puts the owner's back.
configure:
  DisplayMessageCtrlr.Enabled: {value: true, if: writable}

main:
  - for_each: found_messages()
    steps:
      - send: ClearDisplayMessage
        with: {id: "{{ item.id }}"}
