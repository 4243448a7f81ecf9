### Refusals of a scenario’s keys, files and links.

## What a number must be. Each follows “Enter”.

range-any = a number
range-amount = an amount of zero or more
range-positive = a number above zero
range-chance = a chance from 0 to 1, such as 0.1 for 1 in 10
range-share = a share from 0 to 1, such as 0.25 for 25%
range-level = a level from 0 to 0.999999, such as 0.99 for 99%
range-yearly-change = a yearly rate from -0.5 to 1, which is from -50% to 100%
range-return-period = a return period from 1 to 1,000,000 years
range-year = a year, such as 1995
range-logarithm = the mean of the logarithm, from -42 to 42
range-row = the number of a row, such as 3
range-table-period = a return period of 1 year or more
range-height = a height from 1 to 1,000 metres
range-contracts = a number of contracts above zero, or remove the year
range-percentage = a percentage above 0 and below 99
range-loading = a loading of zero or more, such as 0.2
range-brokerage = a share from 0 to 0.9
range-change = a change from -0.9 to 5, which is from -90% to 500%
range-pml = a chance from 0.5 to just under 1, such as 0.999
range-complete = a share from 0.1 to 1, such as 0.9 for 90%
