state: RenewV2GChargingStationCertificate
purpose: Each SECC of the station has a new V2G certificate. The V2G root must be installed.
source: {edition: 2025-12-03, page: 583}
params:
  if_missing: false  # a certificate that the station has is good enough
  ocsp: true  # whether its requests for a certificate's status succeed

configure:
  ISO15118Ctrlr.V2GCertificateInstallationEnabled: {value: true, if: implemented}
  ISO15118Ctrlr.CountryName: {value: NL, if: writable}
  ISO15118Ctrlr.OrganizationName: {value: "{{ values.operator_name }}", if: writable}

main:
  - answer: GetCertificateStatus
    reply:
      status: "{{ 'Accepted' if ocsp and ocsp_result(message.ocspRequestData) else 'Failed' }}"
      ocspResult: "{{ ocsp_result(message.ocspRequestData) if ocsp else null }}"
  - send: GetInstalledCertificateIds
    with: {certificateType: [V2GCertificateChain]}
    save: listed
  - let:
      chains: "{{ [each for each in listed.certificateHashDataChain or [] if each.certificateType == 'V2GCertificateChain'] }}"
  - when: not (if_missing and len(chains) > 0)
    steps:
      - when: not allows_irreversible() and not all([is_our_v2g_certificate(each.certificateHashData) for each in chains])
        give_up: The station has a V2G certificate of another PKI, which would be replaced for good. Run with --allow-irreversible.
      - for_each: secc_ids()
        steps:
          - step: 1-2
            send: TriggerMessage
            with: {requestedMessage: SignV2GCertificate, evse: "{{ item.evse }}"}
            check:
              status: Accepted
          - step: 3-4
            expect: SignCertificate
            after_answer: true
            check:
              csr:
                - holds: read_csr(value).key_type == "ecdsa" and read_csr(value).key_bits >= 256
                  says: a PEM request for an ECDSA key of at least 256 bits
                - holds: item.id in (read_csr(value).common_name or "")
                  says: "a commonName with the SeccId {{ item.id }}"
                  when: item.id != null
              certificateType: {is: V2GCertificate, or_absent: true, requirement: A02.FR.13}
            reply: {status: Accepted}
            save: request
          - let: {issued: "{{ sign_v2g_csr(request.csr) }}"}
          - step: 5-6
            send: CertificateSigned
            with: {certificateChain: "{{ issued }}", certificateType: V2GCertificate}
            check:
              status: Accepted
