project: {name: A}
levels:
  - {id: R, elevation: 30 ft, plan: {x: 100 ft, y: 60 ft}, structure: 50 psf}
codes: {loads: ASCE 7-16}
seismic: {Ss: 0.5, S1: 0.1, site_class: C, rock_measured: true, system: dual-special-wall}
