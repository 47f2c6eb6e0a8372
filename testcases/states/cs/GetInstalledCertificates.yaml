state: GetInstalledCertificates
purpose: The station lists the roots that it must have, each with the right hash data.
source: {edition: 2025-12-03, page: 605}
params:
  roots: [{type: CSMSRootCertificate, name: "{{ csms_root() }}"}]
  of_any_type: false  # the request names no type

main:
  - step: 1-2
    send: GetInstalledCertificateIds
    with: {certificateType: "{{ null if of_any_type else roots.type }}"}
    check:
      status: Accepted
    save: listed
  - step: 2
    for_each: roots
    steps:
      - verify: listed
        check:
          certificateHashDataChain:
            holds: lists(value, item.name, item.type)
            says: "a {{ item.type }} with {{ hash_data(item.name, listed.certificateHashDataChain[0].certificateHashData.hashAlgorithm) }}"
