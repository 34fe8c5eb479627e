# The key of symbols, and the labels of a worked example's steps. P_th is upper.p_th, and f_GHz is lower.f_ghz.
symbols:
  upper:
    a: area of the reflector, or of the feed (m²)
    d: diameter of the reflector (m)
    e: electric field strength (V/m)
    e_lim: limit of the electric field (V/m)
    e_m: measured field strength (V/m)
    e_pk: electric field in the pulse (V/m)
    e_pklim: limit of the electric field in the pulse (V/m)
    eirp: time-averaged isotropic radiated power (mW or W)
    eirp_0: declared EIRP (W)
    eirp_dbm: time-averaged EIRP (dBm)
    eirp_pk: EIRP with no credit for duty cycle (W)
    erp: time-averaged effective radiated power (mW)
    erp_0: declared ERP (mW)
    g: antenna gain over isotropic (numeric)
    g_dbi: antenna gain (dBi)
    g_dipole: gain of a half-wave dipole (numeric)
    g_max: highest gain that the limit allows (numeric)
    h: magnetic field strength (A/m)
    h_lim: limit of the magnetic field (A/m)
    h_m: measured magnetic field (A/m)
    h_pk: magnetic field in the pulse (A/m)
    h_pklim: limit of the magnetic field in the pulse (A/m)
    l: cable loss as a power ratio (numeric)
    l_db: cable loss (dB)
    p: time-averaged power into the antenna (mW or W)
    p_0: declared conducted power (mW)
    p_c: time-averaged conducted power (mW)
    p_cmp: power that is compared (mW)
    p_dbm: declared conducted power (dBm)
    p_m: measured power (mW)
    p_max: declared maximum power, with tune-up (mW)
    p_th: exemption threshold (mW)
    r: distance from the antenna (cm or m)
    r_ff: start of the far field (m)
    r_min: distance at which the limit is met (cm or m)
    r_nf: extent of the near field (m)
    s: power density (mW/cm² or W/m²)
    s_ground: power density between reflector and ground (W/m²)
    s_lim: limit of power density (mW/cm² or W/m²)
    s_m: measured power density (W/m²)
    s_nf: greatest power density in the near field (W/m²)
    s_pk: power density in the pulse (W/m²)
    s_pklim: limit of power density in the pulse (W/m²)
    s_surface: greatest power density at the surface (W/m²)
    sar: specific absorption rate (W/kg)
    sar_lim: SAR limit (W/kg)
    sar_m: measured SAR (W/kg)
    t: tune-up tolerance as a power ratio (numeric)
    t_d: scaling for drift (numeric)
    t_db: tune-up tolerance (dB)
    t_m: scaling from the measured power to the maximum (numeric)
    δ_db: power drift (dB)
  lower:
    d: separation distance (mm)
    d_m: measuring distance (m)
    f: frequency (MHz)
    f_ghz: frequency (GHz)
    k: reflection factor on power density (numeric)
    r: share of the limit (numeric)
    r_left: share of the limit that other transmitters leave (numeric)
    δ: duty cycle (fraction)
    η: aperture efficiency (fraction)
    λ: wavelength (m)
steps:
  upper:
    b_lim: Limit
    e: Electric field strength
    e_lim: Limit
    e_pk: In the pulse
    e_pklim: Limit in the pulse
    eirp: Average EIRP
    eirp_0: Declared EIRP
    eirp_dbm: Time-averaged EIRP
    eirp_pk: EIRP with no credit for duty cycle
    erp: Average ERP
    g: Numeric gain
    g_max: Gain by exposure
    h: Magnetic field strength
    h_lim: Limit
    h_pk: In the pulse
    h_pklim: Limit in the pulse
    p: Power into the antenna
    p_0: Declared conducted power
    p_c: Average conducted power
    p_cmp: Power compared
    p_th: Exemption threshold
    r_ff: Start of the far field
    r_min: Limit met at
    r_nf: Extent of the near field
    s: Power density
    s_ff: Far-field maximum
    s_ground: Reflector to ground
    s_lim: Limit
    s_nf: Near-field maximum
    s_pk: In the pulse
    s_pklim: Limit in the pulse
    s_surface: At the surface
    sar: SAR
    t_d: For drift
    t_m: To the maximum
  lower:
    r: Share of the limit
  table_value: Table value at {{ mhz }} MHz
