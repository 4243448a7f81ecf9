## app/forms

form-numbered = { $noun } { $number }
form-more-not-listed = { $count ->
    [one] One more is in use but not listed here.
   *[other] { $count } more are in use but not listed here.
}
form-add = Add another
form-blank-for = Blank for { $default }.
form-of-value-insured = { $label } (% of value insured)
form-per-unit-insured = { $label } (per unit insured)
form-per-unit-of-money = { $label } (per unit of money)
form-per-unit = { $label } (per { $unit })
form-not-chosen = Not chosen
form-a-number = A number
form-more-settings = More settings
# The label is "Pays above", "Limit" or "Pays in full at".
cover-each-event = { $label }, each event
cover-over-the-term = { $label }, over the term
cover-a-year = { $label }, a year
windstorm-roof = Roof
windstorm-frame = Frame
windstorm-town = Town
kit-error = Error:
