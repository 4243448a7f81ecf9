losses-all = all
exceedance-to = to
