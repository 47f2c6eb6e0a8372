state: DisplayMessagesReceived
purpose: The station has sent every part of a report of display messages, which has one as it was set.
params:
  request_id: null
  info: null

main:
  - expect: NotifyDisplayMessages
    until: not message.tbc
    check:
      requestId: "{{ request_id }}"
    save: parts
  - verify: parts
    some:
      - messageInfo:
          some:
            id: "{{ info.id }}"
            priority: "{{ info.priority }}"
            message.format: "{{ info.message.format }}"
            message.content: "{{ info.message.content }}"
            state: {is: "{{ info.state }}", when: info.state != null}
            transactionId: {is: "{{ info.transactionId }}", when: info.transactionId != null}
            startDateTime: {is: "{{ info.startDateTime }}", when: info.startDateTime != null}
            endDateTime: {is: "{{ info.endDateTime }}", when: info.endDateTime != null}
