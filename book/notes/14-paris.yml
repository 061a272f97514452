aims: Integrate a growth law to a life; estimate its constants and scatter from crack paths; set an inspection interval for a stated risk.
show: paris-race
ask: A visible crack takes 14 months to become critical. Is a yearly inspection enough?
misconception: That a tougher steel gives a much longer fatigue life.
symbols:
  - ['\Delta K', range of the stress intensity factor]
  - ['R', 'stress ratio, $K_{\min}/K_{\max}$']
  - ['c,\ m', 'constants of the Paris law, for metres and MPa√m']
  - ['\Delta K_0', threshold of growth]
  - ['a_0,\ a_c', initial and critical length of a crack]
  - ['p', probability of detection (POD)]
formulas:
  - [Paris law, 'da/dN = c\,\Delta K^m']
  - ['Life at constant $Y$, $m \ne 2$', 'N = \dfrac{a_0^{1 - m/2} - a_c^{1 - m/2}}{(m/2 - 1)\,c\,(Y\Delta\sigma\sqrt\pi)^m}']
  - ['Life at constant $Y$, $m = 2$', 'N = \dfrac{\ln(a_c/a_0)}{\pi c\,(Y\Delta\sigma)^2}']
  - [Forman's law, '\dfrac{da}{dN} = \dfrac{c\,\Delta K^m}{(1 - R)K_c - \Delta K}']
  - ['A crack missed in a window of $k + x$ intervals', 'Q = (1 - p)^k(1 - xp)']
misprints: []
references:
  - 'Forman, R. G., Kearney, V. E. and Engle, R. M. (1967). Numerical analysis of crack propagation in cyclic-loaded structures. *Journal of Basic Engineering* 89, 459–464.'
  - 'Lu, C. J. and Meeker, W. Q. (1993). Using degradation measures to estimate a time-to-failure distribution. *Technometrics* 35, 161–174.'
  - 'NTSB (1998). Brief of accident DCA96MA068, Delta Air Lines MD-88 at Pensacola, 6 July 1996. National Transportation Safety Board.'
  - 'Paris, P. C. and Erdogan, F. (1963). A critical analysis of crack propagation laws. *Journal of Basic Engineering* 85, 528–533.'
