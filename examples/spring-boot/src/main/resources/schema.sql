create table if not exists absence (
  employee varchar(100) not null,
  first_day date not null,
  days int not null
);
