-- Settings are stored whole. Without the list of 0.1.0, the current default applies. A list that an
-- administrator has changed stays. Another setting always follows this one, hence the comma.
UPDATE "State"
SET "settings" = REPLACE("settings", '"trackingParameters":["utm_*","gclid","fbclid","msclkid"],', '');
