state: Authorized
purpose: A tag has been presented and accepted, and the connector is Preparing.
source: {edition: "2026-02", page: 101}
params:
  parent: null
  token: "{{ values.valid_idtoken }}"
main:
  - let: {was_preparing: "{{ status_of(connector) == 'Preparing' }}"}
  - manual: present_token
    with: {token: "{{ token }}"}
  - any_order:
      - step: 1-2
        expect: Authorize
        reply: {idTagInfo: {status: Accepted, parentIdTag: "{{ parent }}"}}
        check:
          idTag: "{{ token.idToken }}"
      - step: 3-4
        expect_status: {is: Preparing}
        when: not was_preparing
