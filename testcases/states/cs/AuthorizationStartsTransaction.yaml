state: AuthorizationStartsTransaction
purpose: A station whose lock takes no cable before authorization shows by a transaction when it has taken a token.

main:
  - when: >-
      feature_is("AQ-2", true) and not starts_at("ParkingBayOccupancy", "Authorized")
      and supports("TxCtrlr.TxStartPoint", "Authorized")
    configure:
      TxCtrlr.TxStartPoint: {contains: Authorized}
