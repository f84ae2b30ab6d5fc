CREATE TABLE "Schedule" (
  "name" TEXT NOT NULL PRIMARY KEY,
  "startedAt" TEXT NOT NULL
);

CREATE TABLE "Secret" (
  "name" TEXT NOT NULL PRIMARY KEY,
  "value" TEXT NOT NULL
);
