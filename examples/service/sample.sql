-- Invented farms, and what they delivered.

insert into suppliers values
	('F1', 'Wadi Example Farm', 'OM1100003554', '+968 2541 0101', 'Farm 12', 'Way 118', 'P.O. Box 12', 'Nizwa', '611'),
	('F2', 'Sample Hills Farm', 'OM1100005102', '+968 2541 0202', 'Farm 40', 'Way 205', 'P.O. Box 77', 'Bahla', '612')
on conflict do nothing;

-- Oman's lists of 2021 zero-rate milk and dates as basic foods (VATZR-OM-01). Crates are standard-rated.
insert into products values
	('milk',   'Raw milk',       '040120920000', '014102', 'LTR', 'VATZR-OM-01'),
	('dates',  'Fresh dates',    '080410100000', '012201', 'KGM', 'VATZR-OM-01'),
	('crates', 'Plastic crates', '392310909999', '012201', 'H87', null)
on conflict do nothing;

insert into deliveries (id, supplier, product, day, quantity, price) values
	(1, 'F1', 'milk',   '2026-08-03', '400',   '0.250'),
	(2, 'F2', 'milk',   '2026-08-04', '612.5', '0.240'),
	(3, 'F1', 'dates',  '2026-08-17', '120',   '1.250'),
	(4, 'F1', 'crates', '2026-08-17', '12',    '2.500'),
	(5, 'F2', 'milk',   '2026-08-31', '587.5', '0.240'),
	(6, 'F2', 'milk',   '2026-09-01', '600',   '0.240')
on conflict do nothing;
