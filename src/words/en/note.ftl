# The note that an official signs, and what the page says when it cannot start.

## Keys

section-note = The note
key-scenario-note = The note
    .note = What the note says of its reader and its author. No figure depends on it.
key-note-to = For
    .hint = Such as “The Minister of Finance”.
key-note-from = From
    .hint = Your name and post.
key-note-country = Country
key-note-peril = Peril
    .hint = Such as drought or tropical cyclone.
key-note-date = Date
    .note = A date such as "2026-03-05" is written out in the note’s language. Any other text is printed as it stands.
key-note-paragraph = Your own paragraph
    .hint = Your recommendation, or anything else that the reader should know.

## The note. It is formal, and addressed to a minister.

# Not a word: the tag by which Word picks its spelling checker, such as fr-FR or es-ES.
note-language = en-GB
note-kind = Briefing note
note-untitled = Disaster cover
note-to = For
note-from = From
note-dated = Date
note-country = Country
note-peril = Peril
note-date = { $day } { $month ->
        [1] January
        [2] February
        [3] March
        [4] April
        [5] May
        [6] June
        [7] July
        [8] August
        [9] September
        [10] October
        [11] November
       *[12] December
    } { $year }
note-footer = Prepared with Highwater { $version }. Its scenario file reproduces these figures.

note-finding = The finding
note-terms = The cover
note-caveats = Caveats
note-next = What to do next
note-remarks = Remarks
note-meaning = What the figures mean
note-offers = The offers
note-budget = What the budget buys
note-financing = Ways to pay
note-annex = Annex
note-questions = Questions for the insurer
note-assumptions = Assumptions
note-sources = Sources
note-signature = Signature
note-signed-on = Place and date
# The bold words that open a paragraph.
note-label = { $label }.
note-more-rows = { $count ->
        [one] One more row is in the workbook.
       *[other] { $count } more rows are in the workbook.
    }

note-bar-quote = The quote
note-bar-typical = Typical market price
note-bar-range = Market range
note-bar-expected = Expected payout
note-range = { $low } to { $high }

note-caveat-market = The comparison with catastrophe bonds is evidence, not a ruling. The figures are estimates, and a fair price does not show that a cover meets the country’s needs.
note-caveat-estimates = The figures are estimates, and are only as good as the data and assumptions behind them. Any one year may be far from the average.

note-step-open = Do not accept or refuse the quote on price yet: the evidence allows more than one verdict. Ask the insurer for its expected payout and the data behind it.
note-step-open-not-dear = The price is no reason to refuse: no reading of the evidence finds it dear. It may be unusually cheap, so check the terms and the price at renewal.
note-step-below-expected = Before accepting, confirm the terms and find out who funds the difference: the premium is less than the cover is expected to pay.
note-step-below = The price is favourable. Before accepting, check the exclusions, the insurer’s ability to pay and the price at renewal.
note-step-within = The price is no reason to refuse. Base the decision on whether the cover pays enough, and soon enough, in the years that matter.
note-step-within-dear = The price is no reason to refuse, but there may be room to negotiate towards the typical price of { $typical }. Base the decision on whether the cover pays enough in the years that matter.
note-step-above = Before accepting, ask the insurer to explain or lower the price, and seek a second quote. The typical market price is { $typical }.
note-step-no-verdict = Do not decide on these figures: they cannot support a verdict on the price. Settle the caveats above first.
note-step-offers = Start negotiations from the offer that is best value, once it is confirmed that its terms meet the need.
note-step-no-good-offer = Accept none of these offers as they stand. Ask for lower prices, or seek other quotes.
note-step-design = Ask two or more insurers to quote for the cover that the budget buys. Its price here is an estimate, not an offer.
note-step-financing = Confirm the rates and limits of each way to pay with the treasury and the lenders, since the comparison rests on them.
note-step-get-quotes = Ask two or more insurers to quote on these terms, and compare their prices with these figures.
note-step-questions = Put the questions in the annex to the insurer, and ask for answers in writing.
note-step-actuary = Have an actuary check the figures, from the scenario file, before money is committed.

note-not-written = The Word file could not be written: { $cause }

## Writing the note in the page

note-open = Note
note-write = Write the note
note-print = Print
note-download = Download for Word
note-close = Close
note-preview = The note as it will be printed
note-no-answer = There is no answer to put in a note yet. Mend what the results ask for, or wait for them.
note-not-saved = The Word file could not be made. Try again, or print the note.

## Shown before the page has started, so these can have no variables, selectors or braces.

loader-starting = Starting Highwater…
loader-no-script = If this message stays, Highwater cannot start. It needs JavaScript, which may be turned off or blocked by the website’s security policy. The browser may also be too old, or the file incomplete. Save the file to your computer and open it there, in a current browser.
loader-old-browser = This browser is too old for Highwater, which needs Chrome or Edge 109, Firefox 115, Safari 16.4, or later.
loader-no-wasm = Highwater needs WebAssembly, which is turned off in this browser or blocked by the website’s security policy. Save the file to your computer and open it there, or try another browser.
loader-no-worker = Highwater calculates in a background worker, which this browser or the website’s security policy has blocked. Save the file to your computer and open it there, or try another browser.
loader-for-host = For whoever runs the website: its Content-Security-Policy header must allow these sources:
loader-failed = Highwater could not start. This browser may be too old or locked down, or the file may be damaged. Try a current Edge, Chrome, Firefox or Safari.
