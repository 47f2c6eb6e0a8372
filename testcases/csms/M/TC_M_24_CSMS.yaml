id: TC_M_24_CSMS
name: Get Charging Station Certificate status - Success
purpose: A CSMS fetches the OCSP status of a station's V2G sub-CAs.
source: {edition: 2025-12-03, page: 841}
use_cases: [M06]
requirements: [M06.FR.01, M06.FR.02, M06.FR.03, M06.FR.08, M06.FR.09]
certification: {profile: iso-15118}

main:
  - let: {sub_cas: "{{ new_v2g_sub_cas() }}"}
  - for_each: sub_cas
    steps:
      - step: 1-2
        send: GetCertificateStatus
        with: {ocspRequestData: "{{ item }}"}
        check:
          status: Accepted
          ocspResult:
            holds: ocsp_status(value, item) == "good"
            says: the responder's answer about that certificate, in DER and base64
