format: 1
jurisdiction: pennsylvania
name: Pennsylvania
about: >-
  The Pennsylvania Residential Code 2021, part of the Uniform Construction Code, which amends the 2021 International
  Residential Code. It was read in an unofficial transcription (github.com/thexqin/us-building-codes-dataset, January 2026),
  and the date is that copy's. The figures for stairs appear there only in a publisher's note that quotes the state's rule,
  34 Pa. Code 403.21. That rule itself and any later or local amendments were not seen.

adopts:
  - pack: irc-2021
    from: 2026-01-01
    amendments:
      # Stairs
      - replace: stair-riser-height
        by: Pennsylvania Residential Code (34 Pa. Code 403.21)
        require: riser_height <= 8 1/4 in
      - replace: stair-tread-depth
        by: Pennsylvania Residential Code (34 Pa. Code 403.21)
        require: tread_depth >= 9 in
      - replace: stair-greatest-nosing
        by: Pennsylvania Residential Code (34 Pa. Code 403.21)
        require: greatest_nosing <= (if open_risers then 1 1/4 in else 1 1/2 in)
      # A rail may take 3 1/2 in of the required 36 in. A wider stair has room to spare, up to the base code's limit.
      - replace: handrail-projection
        by: Pennsylvania Residential Code (34 Pa. Code 403.21)
        within: >-
          not handrail_passes_nosing or form == "spiral" or handrail_projection > 6 1/2 in
          or handrail_projection <= 3 1/2 in or handrail_projection <= width - 32 1/2 in
        require:
          - handrail_projection <= (if handrail_passes_nosing then 6 1/2 in else 4 1/2 in)
          - form == "spiral" or handrail_projection <= 3 1/2 in or handrail_projection <= width - 32 1/2 in
        note: The official decides whether a handrail may project further to clear a nosing, as the base code allows.
      - replace: stair-width-at-handrail
        by: Pennsylvania Residential Code (34 Pa. Code 403.21)
        require: width_at_handrail >= 36 in - handrails * 3 1/2 in

      # The state's rule names no clause of the base code, so the cases that it may or may not reach go to review.
      - replace: winder-walkline-depth
        by: Pennsylvania Residential Code (34 Pa. Code 403.21)
        within: not (9 in <= walkline_tread_depth < 10 in)
        note: The official decides whether the state's 9 in tread extends to winders.
      - replace: stair-least-nosing
        by: Pennsylvania Residential Code (34 Pa. Code 403.21)
        within: least_nosing >= 3/4 in
        note: The official decides whether the state's rule, which names no least nosing, sets this one aside.
      - replace: egress-door-step-down
        by: Pennsylvania Residential Code (34 Pa. Code 403.21)
        within: not (7 3/4 in < outside_step_down <= 8 1/4 in)
        note: The official decides whether the state's 8 1/4 in riser extends to the step at a door.
      - replace: door-step-down
        by: Pennsylvania Residential Code (34 Pa. Code 403.21)
        within: not (7 3/4 in < step_down <= 8 1/4 in)
        note: The official decides whether the state's 8 1/4 in riser extends to the step at a door.

      # Ceilings, escape and alarms
      - replace: room.spaced_beam_height
        by: Pennsylvania Residential Code R305.1
        note: The state words Exception 4 as a clear height of 6 ft 6 in under the beams.
      - replace: escape-route-width
        by: Pennsylvania Residential Code R310.1
        require: escape_route_width >= (if infill_easement and sprinklered and clear_yard_area >= 80 ft2 then 30 in else 36 in)
      - replace: smoke-interconnection
        by: Pennsylvania Residential Code R314.4
        also_unless: work != "new"

      # Sprinklers
      - delete: dwelling-sprinklers
        by: Pennsylvania Construction Code Act, Section 901(g)
      - add: sprinkler-offer
        by: Pennsylvania Construction Code Act, Section 901(g)
        clause: R313.2
        title: By the time of the purchase contract, the builder offers the buyer sprinklers and explains their cost and benefits
        category: submittal
        when: [dwelling, not townhouse, work == "new"]
        evidence: read

      # Administration
      - replace: clause R103 to R114
        except: [work-shown, alternative-wall, alternative_construction]
        by: Pennsylvania Uniform Construction Code (34 Pa. Code 403.21)
        note: The state's own rules on administration were not seen, and may differ from this clause of the base code.
        evidence: unconfirmed

not_encoded:
  - {clause: 34 Pa. Code 403.21, about: "The rule's own text, and what it puts in the place of Chapter 1"}
  - {clause: Other amendments, about: "Editorial changes, most rules for existing buildings, and amendments to clauses that the pack leaves out"}
