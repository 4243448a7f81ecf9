## Examples

example-quote = A drought cover (illustrative)
example-simwa-flood = Simwa’s flood
example-simwa-drought = Simwa’s drought, by its formulas
example-simwa-drought-together = Simwa’s drought, as printed
example-paudel-as-printed = Dutch dyke rings, as printed
example-paudel-corrected = Dutch dyke rings, by its formulas
example-sharma-as-printed = Estonian counties, as printed
example-sharma-components = Estonian counties, by its formulas
example-sharma-policy-terms = With spread and policy terms (illustrative)
example-ismail-as-printed = World floods, as printed
example-ismail-fitted = World floods, by maximum likelihood
example-sidi-as-printed = Citarum claims to 2013, as printed
example-sidi-corrected = Citarum claims to 2015, by its formulas
example-loss-record = A record as it stands (illustrative)
example-loss-record-fitted = A record with a fitted curve (illustrative)
example-frequency-severity = Three layers of flood cover (illustrative)
example-event-table = Eight cyclones (illustrative)
example-year-table = 200 simulated years (illustrative)
example-return-periods = A consultant’s table (illustrative)
example-index = Seasonal rainfall (illustrative)
example-pool = Five countries (illustrative)
example-sharma-wind-and-flood = Sharma’s wind and flood together
