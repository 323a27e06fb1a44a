-- The same tables serve SQLite and PostgreSQL. Quantities and prices are text,
-- because SQLite would keep a numeric column as a float.

create table if not exists suppliers (
	id          text primary key,
	name        text not null,
	vatin       text not null,
	phone       text not null,
	building    text not null,
	street      text not null,
	po_box      text not null,
	city        text not null,
	postal_code text not null
);

create table if not exists products (
	id          text primary key,
	name        text not null,
	hs_code     text not null,
	isic        text not null,
	unit        text not null,
	zero_rating text -- why the product is zero-rated; NULL for the standard rate
);

-- The last number that was used in each series.
create table if not exists series (
	prefix      text primary key,
	last_number integer not null
);

-- Invoices and credit notes. Rows are only ever added.
create table if not exists documents (
	number   text primary key,
	issued   date not null,
	corrects text references documents, -- on a credit note: its invoice
	claim    text unique,               -- on a credit note: the caller's name for the request
	document text not null              -- the XML
);

create index if not exists notes_of_invoice on documents (corrects);

create table if not exists deliveries (
	id       integer primary key,
	supplier text not null references suppliers,
	product  text not null references products,
	day      date not null,
	quantity text not null,
	price    text not null,
	invoice  text references documents -- NULL until the delivery is billed
);
