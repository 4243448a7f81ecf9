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
forms-scenario-names-model = This scenario names a model that this version does not have. Choose one above.
forms-a-better-answer = A better answer
forms-further-cover-terms = Further cover terms
forms-other-ways-price = Other ways to price it

## app/page

page-scenario = Scenario
page-skip-results = Skip to the results
page-what-should-disaster = What should disaster cover cost?
page-keep-and-share = Keep and share
page-open-scenario = Open scenario
page-save-scenario = Save scenario
page-save-page-my = Save this page with my figures
page-share-link = Share link
page-print-briefing = Print briefing
page-link-scenario = Link to this scenario
page-undo = Undo
page-redo = Redo
page-dismiss = Dismiss
page-start-here = Start here
page-from-your-own = From your own data
page-published-models = Published models
page-my-own-figures = My own figures
page-example-replaced-your = The example has replaced your figures.
page-what-do-you = What do you want to price?
page-example = Example
page-browser-storage-full = This browser’s storage is full or turned off, so nothing is saved automatically. Save the scenario before you leave.
page-your-settings-saved = Your settings are saved in this browser, but the table is too large for that. Save the scenario to keep it.
page-your-work-saved = Your work is saved in this browser as you type. Nothing leaves this computer.
page-choose = Choose
page-earlier-work = Earlier work
page-undo-last-replacement = Undo the last replacement
page-clear-the-autosave = Clear the autosave

## app/kit/sheet/contents

contents-column = Column { $column }
contents-typed-rows = Typed rows

## app/kit/sheet/paste

paste-the-pasted-table = The pasted table
paste-nothing-was-pasted = Nothing was pasted: a column has both decimal points and decimal commas. Write them alike.
paste-pasted-rows-replaced = The pasted rows have replaced the table.
paste-pasted = Pasted.
paste-pasted-table-also = Pasted. The table also keeps { $kept } of its earlier rows: remove any that do not belong.
paste-totals-left-out = Totals are left out.
paste-nothing-was-pasted-there = Nothing was pasted: there is no column “{ $heading }”. Use these headings, or none and this order: { $labels }.

## app/kit/sheet

sheet-row = { $heading }, row { $row }: { $words }
sheet-row-2 = { $heading }, row { $row }
sheet-remove-row = Remove row { $row }
sheet-show-more-rows = Show more rows
sheet-row-3 = Row
sheet-remove = Remove
sheet-add-a-row = Add a row

## app/kit/question

question-your-answer-applies = Your answer applies to all { $count } amounts that are written this way.

## app/kit/upload

upload-table-paste-header = Table to paste, with its header
upload-use-this-table = Use this table
upload-choose-a-file = Choose a file
upload-drop-here = or drop it here, or
upload-paste-a-table = paste a table
upload-read-as = Read as { $kind }.
upload-first-rows-use = The first rows in use

## app/kit

kit-choose-one = Choose one
kit-your-answer = Your answer

## app/kit/item

item-removed = Removed.

## app/kit/leftover

leftover-still-the-example = Still the example’s
leftover-clear = Clear
leftover-keep = Keep

## app/state

state-your-earlier-work = Your earlier work is back.
state-your-later-work = Your later work is back.
state-based-example = Based on the example “{ $example }”.

## app/keeping/files

files-is-open = { $name } is open.
files-nothing-was-saved = Nothing was saved. { $why }
files-nothing-was-saved-because = Nothing was saved, because the work was stopped. Try again.
files-page-could-copied = The page could not be copied. Save the scenario instead.
files-scenario-table-too = This scenario’s table is too large for a link. Save the scenario, or this page with your figures, and send that.
files-points-file-computer = It points to this file on this computer: for someone else, save the page with your figures.
files-long-some-mail = It is long, and some mail programs will cut it.
files-copy-link-holds = Copy this link. It holds all your figures.
files-link-copied-holds = The link is copied. It holds all your figures.

## app/keeping

keeping-link-was-opened = The link was not opened. { $message }
keeping-figures-saved-page = The figures in this saved page are damaged, or from a newer Highwater, and were not opened.
keeping-link-scenario-open = The link’s scenario is open.

## app/keeping/autosave

autosave-a-scenario = A scenario
autosave-autosave-cleared-what = The autosave is cleared. What is on screen is saved again when you next change it.
autosave-your-earlier-work = Your earlier work is open.

## app/switching

switching-your-figures-other = Your figures for the other model are kept, and come back when you return to it.
switching-your-cover-quote = Your cover and quote now rest on example figures. Replace those under “The risk” with your own.
switching-your-cover-quote-now = Your cover and quote now rest on the risk that you entered earlier.
switching-curve-fitted-reach = A curve is fitted, to reach beyond the record.

## app/summary

summary-fill-largest-payout = Fill in the largest payout and both return periods first.
summary-further-cover-terms = The further cover terms act on the summary’s payout, so they cannot carry over. Remove them first.

## app/importing

importing-was-read-nothing = { $name } was not read, and nothing has changed. { $why }
importing-may-damaged-too = It may be damaged or too large.
importing-the-table = The table
importing-use-priced = { $name } is in use. It is priced as “{ $title }”.
importing-is-in-use = { $name } is in use.

## app/results/panels

panels-csv-of = CSV of { $title }
panels-chart = Chart
panels-table = Table
panels-png-of = PNG of { $title }
panels-show = Show

## app/results/reading

reading-average-season = Average season
reading-average-loss-year = Average loss a year
reading-values = { $name } ({ $count } values)
reading-taken-for = Taken for
reading-rows = Rows
reading-years = Years
reading-to = { $first } to { $last }
reading-columns-in-use = Columns in use
reading-amounts-are-in = Amounts are in
reading-taken-together = Taken together
reading-from = From
reading-what-was-read = What was read

## app/results/canvas

canvas-chart = Chart: { $title }

## app/results/mixture

mixture-name = “{ $label }”
mixture-uses = { $count ->
    [one] This answer still uses one of the example’s figures: { $names }.
   *[other] This answer still uses { $count } of the example’s figures: { $names }.
}
mixture-uses-among = This answer still uses { $count } of the example’s figures, among them { $names }.
mixture-clear-example-figures = Clear the example’s figures
mixture-keep-my-own = Keep as my own

## app/results

results-results = Results
results-run-again = Run again
results-calculation-was-stopped = The calculation was stopped. Your inputs are kept.
results-calculation-failed-perhaps = The calculation failed, perhaps for lack of memory. Your inputs are kept. Try again, or with a smaller table.
results-updating = Updating…
results-simulating = Simulating…
results-resampling = Resampling…
results-pricing-cover-each = Pricing the cover on each resample…
results-ranking-the-inputs = Ranking the inputs…
results-adding-up-losses = Adding up the losses…
results-working = Working…
results-figures-below-out = The figures below are out of date.
results-progress = Progress
results-stop = Stop
results-one-thing-settle = One thing to settle first
results-table-read-now = The table is read. Now for the cover
results-there-answer-yet = There is no answer yet
results-go-field = Go to the field
results-below-expected-payout = Below expected payout
results-below-market = Below market
results-within-market = Within market
results-above-market = Above market
results-warnings = Warnings
results-see-results = See results

## app/results/details

details-how-was-worked = How this was worked out
details-questions-insurer = Questions for the insurer
details-assumptions-and-sources = Assumptions and sources
details-accuracy = Accuracy
details-every-figure = Every figure
details-download-workbook-xlsx = Download workbook (xlsx)
details-exceedance-table-oasis = Exceedance table (Oasis EPT)
details-report-json = Report (JSON)
details-glossary = Glossary

## app/results/compare

compare-verdict = Verdict
compare-pinned-scenario-open = The pinned scenario is open.
compare-open = Open { $letter }
compare-open-2 = Open
compare-unpin = Unpin { $letter }
compare-unpin-2 = Unpin
compare-pinned-scenarios = Pinned scenarios
compare-compare = Compare
compare-pin-this-scenario = Pin this scenario
compare-four-pinned-unpin = Four are pinned. Unpin one to add another.
compare-pin-up-four = Pin up to four scenarios or quotes to see them side by side.

## app/results/table

table-first-rows-csv = The first { $shown } of { $count } rows. The CSV has them all.

## app/forms/own_data

own-data-years-and-trends = Years and trends

## app/forms/index

index-the-payout-rises = The payout rises

## app/forms/windstorm

windstorm-hazard = Hazard
windstorm-financial = Financial
windstorm-typed = Typed
windstorm-from-wind-record = From a wind record
windstorm-storm-rates = Storm rates
windstorm-building-components = Building components
windstorm-a-curve = A curve
windstorm-damage-comes-from = Damage comes from
windstorm-typed-or-pasted = Typed or pasted
windstorm-from-a-file = From a file
windstorm-locations-are = Locations are

## app/forms/pool

pool-details-risk = Details of its risk

## app/forms/price

price-several-common-ways = Several common ways of pricing are shown. Add a price to set your own.
price-principle = Principle

## app/forms/areas

areas-premium-per-house = Premium per house
areas-range-damage = Range of the damage
areas-remove-the-simulation = Remove the simulation
areas-simulate-250-000 = Simulate 250,000 floods, as in the paper

## app/forms/cover

cover-most-pays-return = The most that it pays, or the return period at which it pays in full. Blank for no limit.
cover-the-attachment-point = The attachment point.
cover-a-limit = A limit
cover-loss-which-pays = The loss at which it pays in full
cover-give-top-year = Give the top for the year as
cover-give-top-each = Give the top for each event as
cover-terms-each-event = Terms for each event, share and more

## app/forms/records

records-probable-maximum-thresholds = Probable maximum, thresholds and the gap
records-no = No
records-yes = Yes
records-follow-the-reserve = Follow the reserve

## app/forms/relief

relief-all-locations-table = All locations as a table
relief-several-years = Several years
relief-distribution-cost = Distribution of the cost
relief-one-amount-one = One amount, or one for each year with semicolons between.
relief-such-1-10 = Such as “1 in 10” or “10%”, or one for each year with semicolons between.
relief-directly = Directly
relief-one-amount = One amount
relief-a-distribution = A distribution
relief-give-the-chance = Give the chance
relief-give-cost = Give the cost as
relief-name-other-ways = Name, and other ways to give these

## app/forms/settings

settings-set-the-currency = Set the currency
settings-amounts-are-in = Amounts are in { $unit }
settings-new-seed = New seed
settings-name-advanced-settings = Name and advanced settings

## app/forms/quote

quote-world-bank-sovereign = World Bank sovereign bonds
quote-my-own-list = My own list
quote-compare-with = Compare with
quote-horizon-and-comparison = Horizon and comparison
quote-put-risk-model = Put a risk model underneath
quote-if-you-loss = If you have loss data or a model, it replaces the guess about how the payout rises.
quote-none-summary-alone = None: the summary alone

## app/forms/table

table-row-used-enter = Row { $row } is used. Enter 0 if there is no header.
table-edit-the-rows = Edit the rows
table-columns-how-they = Columns and how they are read
table-all = All
table-found = Found: { $name }
table-column = { $role } column
table-these-amounts-type = These amounts are in { $unit }. Type over a cell, paste from a spreadsheet, or sort by a heading.
table-type-over-cell = Type over a cell, paste from a spreadsheet, or sort by a heading.
table-stop-adding-parts = Stop adding the parts under { $given }
table-stop-counting-rows = Stop counting the rows under { $given } as separate
table-stop-ignoring = Stop ignoring { $given }
table-stop-taking-real = Stop taking { $given } as real
table-recognise-publisher-again = Recognise the publisher again
table-stop-ask-when = Stop and ask when the table is in doubt
table-table-says = As the table says
table-table-says-2 = As the table says: { $unit }
table-stated-read = Not stated, so read as { $unit }
table-in = In { $unit }
table-table-does-say = The table does not say. Check this.
