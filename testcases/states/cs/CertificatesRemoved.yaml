state: CertificatesRemoved
purpose: The station has no root of a type. The clean-up installs those of the test PKI again.
params:
  type: null

main:
  - send: GetInstalledCertificateIds
    with: {certificateType: ["{{ type }}"]}
    save: listed
  - let:
      roots: "{{ [each.certificateHashData for each in listed.certificateHashDataChain or [] if each.certificateType == type] }}"
  - when: not allows_irreversible() and not all([is_ours(root) for root in roots])
    give_up: "The station has a {{ type }} that could not be installed again. Remove it, or run with --allow-irreversible."
  - for_each: roots
    steps:
      - send: DeleteCertificate
        with: {certificateHashData: "{{ item }}"}
        check:
          status: Accepted
