-- With the sums in the index, the dashboard reads a year of hits without visiting the rows.
DROP INDEX "DailyHits_day_idx";
CREATE INDEX "DailyHits_day_people_crawlers_idx" ON "DailyHits" ("day", "people", "crawlers");
