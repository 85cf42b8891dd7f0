# What is plausible for a wheelset. These are our own figures, and no standard's limits. The ranges of readings
# reach well past the limits, so that a bad wheel fails and is not taken for a slip.
ranges:
  max_speed: {range: 3 .. 600 km/h, why: Rail vehicles run from a works trolley to the speed record}
  track_gauge: {range: 250 .. 2200 mm, why: Gauges run from minimum-gauge lines to the broadest ever laid}
  tread_diameter: &tread {range: 150 .. 2500 mm, why: Wheels run from those of mine tubs to those of steam locomotives}
  back_to_back: &backs {range: 200 .. 2150 mm, why: The backs of the wheels are a little inside the track gauge}
  rim_width: &rim {range: 40 .. 200 mm, why: Rims run from those of trams to those of heavy haul}
  flange_thickness: &thickness {range: 5 .. 50 mm, why: Flanges run from a worn tram's to a new heavy-haul one}
  flange_height: &height {range: 8 .. 55 mm, why: Flanges run from a tram's to one on a deeply worn tread}
  flange_face: &face {range: [0 mm, 0.2 .. 25 mm], why: The face of a flange is between upright and well sloped}
  seat.diameter: {range: 30 .. 400 mm, why: Axles run from those of trolleys to those of heavy locomotives}
  seat.length: {range: 20 .. 450 mm, why: A seat is about as long as it is thick}
  seat.taper: {range: 0.0005 .. 0.1, why: A conical seat tapers by between 1 in 2000 and 1 in 10}
  seat.oil_groove: {range: 3 .. 450 mm, why: The groove lies within the hub}

  acceptance.interference: {range: 0.02 .. 1 mm, why: A wheel grips by about a thousandth of its seat diameter}
  acceptance.press_force: &press {range: 20 .. 4000 kN, why: A wheel takes a few kilonewtons for each millimetre of its seat}
  acceptance.press_envelope.displacement: {range: [0 mm, 0.5 .. 480 mm], why: The stroke is as long as the seat}
  acceptance.press_envelope.force: {range: [0 kN, 2 .. 4000 kN], why: The force rises from nothing to the final press force}
  acceptance.press_fall: {range: 1 .. 500 kN, why: A permitted fall is a small share of the press force}
  acceptance.back_pressure.force: *press
  acceptance.back_pressure.duration: &held {range: 1 .. 900 s, why: The force is held for seconds or minutes}
  acceptance.radial_runout: &tolerance {range: 0.01 .. 5 mm, why: A wheel lathe works to tenths of a millimetre}
  acceptance.axial_runout: *tolerance
  acceptance.tread_difference: *tolerance
  acceptance.imbalance: {range: 2 .. 1000 g*m, why: Wheelsets are balanced to some tens of gram metres}
  acceptance.electrical_resistance: {range: 0.1 .. 1000 mohm, why: Track circuits need a small fraction of an ohm}

  readings.back_to_back: *backs
  readings.electrical_resistance:
    range: [0 ohm, 0.00002 .. 1e9 ohm]
    why: The steel of an axle and its wheels alone has some hundredths of a milliohm
  readings.*.interference: {range: [-3 .. -0.002 mm, 0 mm, 0.002 .. 3 mm], why: A seat and its bore differ by tenths of a millimetre}
  readings.*.press_force: &applied {range: [0 kN, 5 .. 5000 kN], why: A wheel press gives up to a few meganewtons}
  readings.*.press_curve_zero: {range: -3000 .. 3000 mm, why: It lies within the travel of the ram}
  readings.*.back_pressure.force: *applied
  readings.*.back_pressure.duration: {range: [0 s, 0.5 .. 900 s], why: The force is held for seconds or minutes}
  readings.*.back_pressure.movement: {range: [0 mm, 0.001 .. 450 mm], why: A wheel stays put or moves by what a gauge can show}
  readings.*.tread_diameter: *tread
  readings.*.radial_runout: &runout {range: [0 mm, 0.002 .. 20 mm], why: A dial gauge reads hundredths of a millimetre}
  readings.*.axial_runout: *runout
  readings.*.imbalance: {range: [0 g*m, 0.5 .. 5000 g*m], why: A balancing machine for wheelsets reads gram metres}
  readings.*.rim_width: *rim
  readings.*.burr: {range: [0 mm, 0.02 .. 20 mm], why: A burr is absent or large enough to measure}
  readings.*.flange_thickness: *thickness
  readings.*.flange_height: *height
  readings.*.flange_face: *face
  readings.*.hollow_wear: {range: [0 mm, 0.02 .. 20 mm], why: A hollow is absent or deep enough to measure}
  readings.*.thickness_below_tip: *thickness
  readings.*.tread_wear: &wear {range: [0 mm, 0.05 .. 40 mm], why: Wear is absent or deep enough to measure}
  readings.*.upright_wear: *wear
  readings.*.flat_depth: &depth {range: [0 mm, 0.02 .. 15 mm], why: A defect is absent or deep enough to measure}
  readings.axle_score: *depth
  readings.*.rim_thickness: {range: 5 .. 150 mm, why: Rims run from a worn-out one to a new locomotive tyre}
  readings.*.flat_length: &spot {range: [0 mm, 1 .. 500 mm], why: A defect is absent or large enough to see}
  readings.*.shelling_length: *spot
  readings.*.shelling_width: *spot
  readings.*.adjoining_spots: *spot
  readings.*.chip_length: *spot
  readings.*.chip_width: *spot

  wheel_study.axle_load: {range: 1 .. 45 t, why: Axle loads run from light narrow-gauge stock to heavy haul}
  wheel_study.yield_strength: {range: 150 .. 1000 MPa, why: Wheels run from mild cast steel to alloy steel}
  wheel_study.vertical_force: &study {range: 1.5 .. 500 kN, why: The forces of a study are of the order of the wheel load}
  wheel_study.curve_force: *study
  wheel_study.points_force: *study
  wheel_study.stress_range: &stress {range: 50 .. 1500 MPa, why: No wheel is so heavy that its web is hardly stressed}
  wheel_study.limit_stress: *stress
  thermal_test.power: {range: 5 .. 150 kW, why: A wheel takes some tens of kilowatts on a long descent}
  thermal_test.duration: {range: 2 .. 180 min, why: An application lasts as long as a descent}
  thermal_test.speed: {range: 10 .. 200 km/h, why: A rig runs at the speed of a train on a descent}
  conicities.condition: {range: 1 .. 10, why: The regulation has ten test conditions}
  conicities.conicity: {range: 0.005 .. 1.5, why: Conicity runs from that of a flat cone to that of a deeply worn wheel}

# The sizes are the most that any of the bundled laws allows.
defects:
  readings.*.inspection: {shows: a failed inspection}
  readings.crack_test: {shows: a failed crack test}
  thermal_test.finding: {shows: a failed thermal test}
  readings.*.flat_depth: {above: 3 mm, shows: a flat deeper than 3 mm}
  readings.axle_score: {above: 2.5 mm, shows: a score deeper than 2.5 mm}
  readings.*.back_pressure.movement: {above: 0 mm, shows: a wheel that moved on its seat}
  readings.*.flat_length: {above: 2.5 in, shows: a flat longer than 63.5 mm}
  readings.*.hollow_wear: {above: 0.375 in, shows: a hollow deeper than 9.5 mm}

example_bases:
  wheelset: {track_gauge: 1435 mm, tread_diameter: 1000 mm, seat: {diameter: 200 mm}}

rules:
  - id: backs-for-the-gauge
    field: [back_to_back, track_gauge]
    why: Two flanges and their play take between 20 and 130 mm of the track gauge
    limits: {room: 20 .. 130 mm}
    require: room.min <= track_gauge - back_to_back.min <= room.max
    examples:
      - {expect: pass, given: {back_to_back: 1415 mm}}
      - {expect: fail, given: {back_to_back: 1416 mm}}
      - {expect: pass, given: {back_to_back: 1305 mm}}
      - {expect: fail, given: {back_to_back: 1304 mm}}
  - id: wear-of-the-wheel
    for_each: wheel in (readings.left, readings.right)
    field: [wheel.tread_diameter, tread_diameter]
    why: A wheel is hardly larger than it was drawn, and loses at most a quarter of its diameter to wear
    limits: {share: 0.75 .. 1.05}
    require: share.min * tread_diameter.min <= wheel.tread_diameter <= share.max * tread_diameter.max
    examples:
      - {expect: pass, given: {readings: {left: {tread_diameter: 750 mm}, right: {tread_diameter: 1050 mm}}}}
      - {expect: fail, given: {readings: {left: {tread_diameter: 749 mm}}}}
      - {expect: fail, given: {readings: {right: {tread_diameter: 1051 mm}}}}
  - id: proportions-of-the-seat
    field: [seat.length, seat.diameter]
    why: A wheel seat is between 0.4 and 1.7 diameters long
    limits: {ratio: 0.4 .. 1.7}
    require: ratio.min <= seat.length / seat.diameter <= ratio.max
    examples:
      - {expect: pass, given: {seat: {length: 80 mm}}}
      - {expect: fail, given: {seat: {length: 79 mm}}}
      - {expect: pass, given: {seat: {length: 340 mm}}}
      - {expect: fail, given: {seat: {length: 341 mm}}}
  - id: press-force-for-the-seat
    field: acceptance.press_force
    why: A wheel is pressed on with between 1.5 and 10 kN for each millimetre of its seat diameter
    limits: &per_diameter {force: 1.5 .. 10 kN/mm}
    require: acceptance.press_force.min >= force.min * seat.diameter and acceptance.press_force.max <= force.max * seat.diameter
    examples:
      - {expect: pass, given: {acceptance: {press_force: 300 .. 2000 kN}}}
      - {expect: fail, given: {acceptance: {press_force: 299 .. 2000 kN}}}
      - {expect: fail, given: {acceptance: {press_force: 300 .. 2001 kN}}}
  - id: test-force-for-the-seat
    field: acceptance.back_pressure.force
    why: A wheel is tested with between 1.5 and 10 kN for each millimetre of its seat diameter
    limits: *per_diameter
    require: force.min <= acceptance.back_pressure.force / seat.diameter <= force.max
    examples:
      - {expect: pass, given: {acceptance: {back_pressure: {force: 300 kN}}}}
      - {expect: fail, given: {acceptance: {back_pressure: {force: 299 kN}}}}
      - {expect: pass, given: {acceptance: {back_pressure: {force: 2000 kN}}}}
      - {expect: fail, given: {acceptance: {back_pressure: {force: 2001 kN}}}}
  - id: face-within-the-flange
    for_each: wheel in (readings.left, readings.right)
    field: [wheel.flange_face, wheel.flange_thickness]
    why: The face of a flange is a part of its thickness
    require: wheel.flange_face < wheel.flange_thickness
    examples:
      - {expect: pass, given: {readings: {left: &thin {flange_face: 19.9 mm, flange_thickness: 20 mm}, right: *thin}}}
      - {expect: fail, given: {readings: {left: {flange_face: 20 mm, flange_thickness: 20 mm}}}}
  - id: yield-of-the-web
    field: wheel_study.yield_strength
    why: A web of ER6 or ER7 is not hardened, and yields well below the tensile strength of the rim
    when: wheel_study.steel != "other"
    limits: {most: 600 MPa}
    require: wheel_study.yield_strength <= most
    examples:
      - {expect: pass, given: {wheel_study: {steel: ER7, yield_strength: 600 MPa}}}
      - {expect: fail, given: {wheel_study: {steel: ER6, yield_strength: 601 MPa}}}
