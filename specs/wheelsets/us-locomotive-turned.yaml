# A wheelset that leaves the lathe is at the production stage, where its circumferences are compared too.
kind: wheelset
id: us-locomotive-turned
title: Wheelset of a road locomotive, after turning
source: Illustrative
standards: [49-cfr-229]
stage: production
track_gauge: 56.5 in
wheel_type: monobloc

readings:
  back_to_back: [53.12 in, 53.19 in, 53.15 in]
  left: {tread_diameter: 40.02 in, flange_thickness: 1.22 in, flange_height: 1.06 in, rim_thickness: 2.2 in, hollow_wear: 0 in, flat_length: 0 in, shelling_length: 0 in, chip_length: 0 in, inspection: pass}
  right: {tread_diameter: 39.97 in, flange_thickness: 1.23 in, flange_height: 1.05 in, rim_thickness: 2.18 in, hollow_wear: 0 in, flat_length: 0 in, shelling_length: 0 in, chip_length: 0 in, inspection: pass}
