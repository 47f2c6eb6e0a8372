state: Authorized
purpose: A valid tag has been accepted.
source: {edition: "2024-04", page: 159}
params:
  tag: "{{ tags.valid }}"
main:
  - step: 1-2
    send: Authorize
    with: {idTag: "{{ tag }}"}
    check:
      idTagInfo.status: Accepted
