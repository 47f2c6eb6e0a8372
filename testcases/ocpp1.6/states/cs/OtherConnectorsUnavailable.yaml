state: OtherConnectorsUnavailable
purpose: Every connector but the one under test is inoperative.
main:
  - for_each: '[each for each in connectors if each != connector]'
    steps:
      - {use: SetConnectorUnavailable, at: "{{ item }}"}
