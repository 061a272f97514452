aims: Draw an RBD; solve series, parallel, voting, standby and bridge systems; read cut sets and importances; allow for common causes.
show: systems-break
ask: Which one failure stops the furnace, which pairs do, and can it survive three?
misconception: That the element with no spare is always the one to improve, and that a spare doubles the life.
symbols:
  - ['P_k, Q_k', 'reliability and probability of failure of element $k$']
  - ['m', elements in series]
  - ['n', copies of an element or a machine]
  - ['s', probability that a change-over to a spare succeeds]
  - ['I_k', 'Birnbaum importance of element $k$']
  - ['\beta', 'beta factor, the share of a failure rate that is due to common causes']
formulas:
  - [Series, 'P = \prod P_k \approx 1 - \sum Q_k, \quad \lambda = \sum \lambda_k']
  - [Parallel, 'P = 1 - \prod Q_k']
  - [System-level redundancy, 'P = 1 - \left(1 - \prod P_k\right)^n']
  - [Component-level redundancy, 'P = \prod\left[1 - (1 - P_k)^n\right]']
  - ['$k$ out of $n$', 'P = \sum_{j=k}^{n} \binom{n}{j} p^j (1 - p)^{n-j}']
  - [Cold standby pair, 'P = e^{-\lambda t}(1 + s\lambda t)']
  - [Pivotal decomposition, 'P = P_k P_{k\text{ works}} + Q_k P_{k\text{ failed}}']
  - [Birnbaum importance, 'I_k = \partial P/\partial P_k']
  - [Pair with a common cause, 'Q \approx (1 - \beta)^2 q^2 + \beta q']
misprints: []
references:
  - 'Birnbaum, Z. W. (1969). On the importance of different components in a multicomponent system. In P. R. Krishnaiah (ed.), *Multivariate Analysis II*, 581–592. Academic Press.'
  - 'Bryant, R. E. (1986). Graph-based algorithms for Boolean function manipulation. *IEEE Transactions on Computers* C-35, 677–691.'
  - 'Goble, W. M. (2003). *Estimating the Common Cause Beta Factor*. exida.'
  - 'IEC 61078. *Reliability block diagrams*.'
  - 'IEC 61508-6:2010. *Functional safety of electrical/electronic/programmable electronic safety-related systems. Part 6: Guidelines on the application of IEC 61508-2 and IEC 61508-3*. Annex D treats the beta factor.'
  - 'National Transportation Safety Board (1990). *United Airlines Flight 232, McDonnell Douglas DC-10-10, Sioux Gateway Airport, Sioux City, Iowa, July 19, 1989*. Report AAR-90/06. Executive summary at <http://www.fss.aero/accident-reports/look.php?report_key=203>.'
  - 'SKYbrary. *DC10, Sioux City USA, 1989*. <https://skybrary.aero/accidents-and-incidents/dc10-sioux-city-usa-1989>.'
  - '*SIL Manual*, section 5.4.2, for typical beta factors. <https://fliphtml5.com/vmpeb/cdww/SIL_MANUAL/104/>.'
