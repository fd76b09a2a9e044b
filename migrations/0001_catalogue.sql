-- +goose Up

-- The views are the public relations. The tables are named stored_*, and are not an interface.

CREATE TABLE stored_degrees (
  -- Internal. A degree is finished, and its ideals are visible, once it has a row here.
  degree         INTEGER PRIMARY KEY,
  first_id       INTEGER NOT NULL,
  last_id        INTEGER NOT NULL UNIQUE,
  engine_version INTEGER NOT NULL,
  checksum       BLOB    NOT NULL  -- SHA-256 of the checksums of its blocks, in order
);

CREATE TABLE stored_ideals (
  -- Internal; see the views ideals and resolutions. It also holds the degree that is being built.
  id        INTEGER PRIMARY KEY,
  d1        INTEGER NOT NULL,
  d2        INTEGER NOT NULL,
  u1        INTEGER NOT NULL,
  u2        INTEGER NOT NULL,
  family_id INTEGER NOT NULL,  -- 3*(t*(t-1)/2 + p) + (0 below, 1 on, 2 above)
  t         INTEGER NOT NULL,
  r         INTEGER NOT NULL,
  e1        INTEGER NOT NULL,
  e2        INTEGER NOT NULL,
  normal_e1 INTEGER NOT NULL,
  primitive INTEGER NOT NULL,
  data      BLOB    NOT NULL,
  label     TEXT GENERATED ALWAYS AS (d1 || '.' || d2 || '.' || u1 || '.' || u2) VIRTUAL
);
CREATE UNIQUE INDEX stored_ideals_by_label ON stored_ideals (label);
CREATE UNIQUE INDEX stored_ideals_by_parameters ON stored_ideals (d1, d2, u1, u2);

CREATE TABLE stored_blocks (
  -- Internal. The ideals with one (d1, d2) are a block: a range of ids that is written at once.
  first_id INTEGER PRIMARY KEY,
  degree   INTEGER NOT NULL,
  bounds   BLOB    NOT NULL,  -- the least and greatest value of each searchable column
  checksum BLOB    NOT NULL   -- SHA-256 of its rows in stored_ideals
);

CREATE TABLE stored_vectors (
  -- Internal. A block's searchable columns, packed for scanning.
  id   INTEGER PRIMARY KEY,  -- 16*(the block's first_id) + part
  data BLOB NOT NULL
);

CREATE TABLE stored_tallies (
  -- Internal. How many ideals of a degree have a value in a column.
  degree      INTEGER NOT NULL,
  name        TEXT    NOT NULL,
  value       INTEGER NOT NULL,
  ideal_count INTEGER NOT NULL,
  PRIMARY KEY (degree, name, value)
) WITHOUT ROWID;

CREATE TABLE stored_families (
  -- Internal; see the view families.
  family_id          INTEGER PRIMARY KEY,
  family             TEXT    NOT NULL UNIQUE,
  p                  INTEGER NOT NULL,
  t                  INTEGER NOT NULL,
  side               TEXT    NOT NULL,
  r                  INTEGER NOT NULL,
  continued_fraction TEXT    NOT NULL,
  rees_degrees       TEXT    NOT NULL,
  first_label        TEXT    NOT NULL,
  first_degree       INTEGER NOT NULL
);

CREATE TABLE stored_family_counts (
  -- Internal. How many ideals of a degree belong to a family.
  family_id   INTEGER NOT NULL,
  degree      INTEGER NOT NULL,
  ideal_count INTEGER NOT NULL,
  PRIMARY KEY (family_id, degree)
) WITHOUT ROWID;

CREATE TABLE stored_generator_forms (
  -- Internal. A column x_d1 holds the coefficient of d1 in x, for all ideals of the family.
  family_id INTEGER NOT NULL, position INTEGER NOT NULL, p INTEGER NOT NULL, t INTEGER NOT NULL,
  lead_d1 INTEGER NOT NULL, lead_u1 INTEGER NOT NULL, lead_d2 INTEGER NOT NULL, lead_u2 INTEGER NOT NULL,
  tail_d1 INTEGER NOT NULL, tail_u1 INTEGER NOT NULL, tail_d2 INTEGER NOT NULL, tail_u2 INTEGER NOT NULL,
  PRIMARY KEY (family_id, position)
) WITHOUT ROWID;

CREATE TABLE stored_betti_forms (
  -- Internal; as stored_generator_forms.
  family_id INTEGER NOT NULL, step INTEGER NOT NULL, position INTEGER NOT NULL, rees_degree INTEGER NOT NULL,
  deg_d1 INTEGER NOT NULL, deg_u1 INTEGER NOT NULL, deg_d2 INTEGER NOT NULL, deg_u2 INTEGER NOT NULL,
  PRIMARY KEY (family_id, step, position)
) WITHOUT ROWID;

CREATE TABLE stored_differential_forms (
  -- Internal; as stored_generator_forms.
  family_id INTEGER NOT NULL, step INTEGER NOT NULL, source INTEGER NOT NULL, target INTEGER NOT NULL,
  sign INTEGER NOT NULL, x0 INTEGER NOT NULL, x1 INTEGER NOT NULL, x2 INTEGER NOT NULL,
  exp_d1 INTEGER NOT NULL, exp_u1 INTEGER NOT NULL, exp_d2 INTEGER NOT NULL, exp_u2 INTEGER NOT NULL,
  PRIMARY KEY (family_id, step, source, target)
) WITHOUT ROWID;

CREATE TABLE stored_hilbert_forms (
  -- Internal. A column x_d1u2 holds the coefficient of d1*u2 in x, for all ideals of the family.
  family_id INTEGER NOT NULL, n INTEGER NOT NULL,
  h_d1d2 INTEGER NOT NULL, h_d1u2 INTEGER NOT NULL, h_u1d2 INTEGER NOT NULL, h_u1u2 INTEGER NOT NULL,
  lambda_d1d2 INTEGER NOT NULL, lambda_d1u2 INTEGER NOT NULL, lambda_u1d2 INTEGER NOT NULL, lambda_u1u2 INTEGER NOT NULL,
  PRIMARY KEY (family_id, n)
) WITHOUT ROWID;

-- In the views, CAST gives a computed column the affinity of a stored one, and +id keeps the planner
-- from preferring the bound on finished ids to a range that the query asks for. The views ideals
-- and resolutions have no join, so that a LEFT JOIN onto them uses the indexes.

CREATE VIEW degrees AS SELECT
  -- A row per finished degree. For one degree, "id BETWEEN first_id AND last_id" does not scan.
  degree,    -- max(d1, d2)
  first_id,  -- the id of the degree's first ideal
  last_id,   -- the id of its last ideal
  CAST(last_id - first_id + 1 AS INTEGER) AS ideal_count  -- the number of ideals of exactly this degree
FROM stored_degrees;

CREATE VIEW ideals AS SELECT
  -- A row per ideal I = (T0^d1, T0^u1*T1^u2, T1^d2).
  id,     -- the rank from 1 in catalogue order: by degree, d1, d2, u1, u2
  label,  -- d1.d2.u1.u2
  d1,     -- the exponent of the generator T0^d1
  d2,     -- the exponent of the generator T1^d2
  u1,     -- the exponent of T0 in the middle generator
  u2,     -- the exponent of T1 in the middle generator
  CAST(max(d1, d2) AS INTEGER) AS degree,  -- max(d1, d2)
  CAST(max(d1, d2, u1 + u2) AS INTEGER) AS top_degree,  -- the largest degree of the three generators
  CAST((family_id / 3 - t * (t - 1) / 2) || '-' || t
    || CASE family_id % 3 WHEN 0 THEN '-below' WHEN 1 THEN '-on' ELSE '-above' END
    AS TEXT) AS family,  -- p-t-side; the ideals of a family share one symbolic resolution
  CAST(CASE family_id % 3 WHEN 0 THEN 'below' WHEN 1 THEN 'on' ELSE 'above' END
    AS TEXT) AS side,  -- below, on or above, as u1/d1 + u2/d2 is less than, equal to or more than 1
  r AS betti0,  -- r, the number of minimal generators of the Rees ideal
  CAST(2 * r - 4 AS INTEGER) AS betti1,  -- the number of first syzygies of the Rees ideal
  CAST(r - 3 AS INTEGER) AS betti2,  -- the number of second syzygies of the Rees ideal
  CAST(1 + (r > 3) AS INTEGER) AS projdim,  -- the projective dimension of the Rees ideal
  CAST(2 + (r = 3) AS INTEGER) AS algebra_depth,  -- the depth of the Rees algebra, whose dimension is 3
  CAST(r = 3 AS INTEGER) AS cohen_macaulay,  -- 1 if the Rees algebra is Cohen-Macaulay
  t AS relation_type,  -- t, the largest Rees degree of a minimal generator
  CAST(t - 1 AS INTEGER) AS reduction_number,  -- the reduction number of I
  (SELECT rees_degrees FROM stored_families f WHERE f.family_id = i.family_id)
    AS rees_degrees,  -- the Rees degrees of the minimal generators, such as '1,1,2,3,5'
  CAST(d1 * d2 - (d1 - u1) * (d2 - u2) AS INTEGER) AS colength,  -- the length of K[T0,T1]/I
  CAST(min(d1 * d2, d1 * u2 + d2 * u1) AS INTEGER) AS e0,  -- the multiplicity of I
  e1,         -- the first Hilbert coefficient; its formula is checked, not proved
  e2,         -- the second Hilbert coefficient; its formula is checked, not proved
  normal_e1,  -- e1 of the integral closures of the powers of I
  CAST((u1 = 1 AND u2 = 1) OR (d1 = 2 AND 2 * u2 <= d2 + 1) OR (d2 = 2 AND 2 * u1 <= d1 + 1)
    AS INTEGER) AS integrally_closed,  -- 1 if I is integrally closed, which here is the same as normal
  CAST(d1 = d2 AND d1 = u1 + u2 AS INTEGER) AS plane_curve,  -- 1 if d1 = d2 = u1 + u2
  primitive,  -- 1 if gcd(d1, u1) = gcd(d2, u2) = 1
  CAST(d1 > d2 OR (d1 = d2 AND u1 >= u2) AS INTEGER) AS canonical  -- 1 for one of each pair of mirror ideals
FROM stored_ideals i
WHERE +id <= (SELECT max(last_id) FROM stored_degrees);

CREATE VIEW resolutions AS SELECT
  -- A row per ideal.
  id,     -- the ideal's id
  label,  -- the ideal's label
  data    -- the minimal resolution, serialized; the first byte is the version of the format
FROM stored_ideals
WHERE +id <= (SELECT max(last_id) FROM stored_degrees);

CREATE VIEW families AS SELECT
  -- A row per family that has an ideal in the catalogue.
  family,  -- p-t-side
  p,       -- the numerator of the simplest fraction between u1/d1 and 1 - u2/d2
  t,       -- its denominator
  side,    -- below, on or above, as u1/d1 + u2/d2 is less than, equal to or more than 1
  continued_fraction,  -- the partial quotients of p/t, such as '0;1,1,2'
  CAST((SELECT sum(ideal_count) FROM stored_family_counts c WHERE c.family_id = f.family_id)
    AS INTEGER) AS ideal_count,  -- the number of its ideals in the catalogue
  first_label,  -- the label of its first ideal in catalogue order
  r AS betti0,  -- r, the number of minimal generators of the Rees ideal
  CAST(2 * r - 4 AS INTEGER) AS betti1,  -- the number of first syzygies of the Rees ideal
  CAST(r - 3 AS INTEGER) AS betti2,  -- the number of second syzygies of the Rees ideal
  CAST(1 + (r > 3) AS INTEGER) AS projdim,  -- the projective dimension of the Rees ideal
  CAST(2 + (r = 3) AS INTEGER) AS algebra_depth,  -- the depth of the Rees algebra, whose dimension is 3
  CAST(r = 3 AS INTEGER) AS cohen_macaulay,  -- 1 if the Rees algebra is Cohen-Macaulay
  t AS relation_type,  -- the largest Rees degree of a minimal generator
  CAST(t - 1 AS INTEGER) AS reduction_number,  -- the reduction number of its ideals
  rees_degrees  -- the Rees degrees of the minimal generators, such as '1,1,2,3,5'
FROM stored_families f;

CREATE VIEW generators AS SELECT
  -- A row per minimal generator of a Rees ideal:
  -- T0^lead_t0*T1^lead_t1*X1^lead_x1 - T0^tail_t0*T1^tail_t1*X0^tail_x0*X2^tail_x2.
  i.id AS id,        -- the ideal's id
  i.label AS label,  -- the ideal's label
  f.position AS position,  -- the index of the generator, from 1 to r
  CAST(CASE WHEN lead_d1 * d1 + lead_u1 * u1 > 0 THEN 'upper' ELSE 'lower' END
    AS TEXT) AS graph_row,  -- its row in the Rees graph: upper or lower
  f.t AS rees_degree,  -- its degree in X0, X1, X2
  CAST(lead_d1 * d1 + lead_u1 * u1 AS INTEGER) AS lead_t0,  -- the exponent of T0 in the leading term
  CAST(lead_d2 * d2 + lead_u2 * u2 AS INTEGER) AS lead_t1,  -- the exponent of T1 in the leading term
  f.t AS lead_x1,  -- the exponent of X1 in the leading term
  CAST(tail_d1 * d1 + tail_u1 * u1 AS INTEGER) AS tail_t0,  -- the exponent of T0 in the other term
  CAST(tail_d2 * d2 + tail_u2 * u2 AS INTEGER) AS tail_t1,  -- the exponent of T1 in the other term
  f.p AS tail_x0,  -- the exponent of X0 in the other term
  CAST(f.t - f.p AS INTEGER) AS tail_x2  -- the exponent of X2 in the other term
FROM stored_ideals i CROSS JOIN stored_generator_forms f ON f.family_id = i.family_id
WHERE +i.id <= (SELECT max(last_id) FROM stored_degrees);

CREATE VIEW betti AS SELECT
  -- A row per basis element of the minimal resolution of a Rees ideal.
  i.id AS id,        -- the ideal's id
  i.label AS label,  -- the ideal's label
  f.step AS step,    -- 0 for a generator, 1 for a first syzygy, 2 for a second syzygy
  f.position AS position,  -- its index within the step, from 1
  CAST(deg_d1 * d1 + deg_u1 * u1 AS INTEGER) AS deg_t0,  -- its degree in T0, where X0 has d1 and X1 has u1
  CAST(deg_d2 * d2 + deg_u2 * u2 AS INTEGER) AS deg_t1,  -- its degree in T1, where X1 has u2 and X2 has d2
  f.rees_degree AS rees_degree  -- its degree in X0, X1, X2
FROM stored_ideals i CROSS JOIN stored_betti_forms f ON f.family_id = i.family_id
WHERE +i.id <= (SELECT max(last_id) FROM stored_degrees);

CREATE VIEW differentials AS SELECT
  -- A row per non-zero entry sign*T0^t0*T1^t1*X0^x0*X1^x1*X2^x2 of a differential.
  i.id AS id,          -- the ideal's id
  i.label AS label,    -- the ideal's label
  f.step AS step,      -- 1 for the matrix of first syzygies, 2 for that of second syzygies
  f.target AS target,  -- the row: a position in betti at step - 1
  f.source AS source,  -- the column: a position in betti at step
  f.sign AS sign,      -- 1 or -1
  CAST(exp_d1 * d1 + exp_u1 * u1 AS INTEGER) AS t0,  -- the exponent of T0
  CAST(exp_d2 * d2 + exp_u2 * u2 AS INTEGER) AS t1,  -- the exponent of T1
  f.x0 AS x0,  -- the exponent of X0
  f.x1 AS x1,  -- the exponent of X1
  f.x2 AS x2   -- the exponent of X2
FROM stored_ideals i CROSS JOIN stored_differential_forms f ON f.family_id = i.family_id
WHERE +i.id <= (SELECT max(last_id) FROM stored_degrees);

CREATE VIEW hilbert AS SELECT
  -- A row per non-zero coefficient of the h-polynomial of the associated graded ring. The formula
  -- is checked, not proved.
  i.id AS id,        -- the ideal's id
  i.label AS label,  -- the ideal's label
  f.n AS n,          -- the power of z
  CAST(h_d1d2 * d1 * d2 + h_d1u2 * d1 * u2 + h_u1d2 * u1 * d2 + h_u1u2 * u1 * u2
    AS INTEGER) AS h,  -- the coefficient of z^n, which is lambda(n) - lambda(n+1)
  CAST(lambda_d1d2 * d1 * d2 + lambda_d1u2 * d1 * u2 + lambda_u1d2 * u1 * d2 + lambda_u1u2 * u1 * u2
    AS INTEGER) AS lambda  -- lambda(n), the sum of the coefficients from n on; lambda(0) = e0
FROM stored_ideals i CROSS JOIN stored_hilbert_forms f ON f.family_id = i.family_id
WHERE +i.id <= (SELECT max(last_id) FROM stored_degrees);

PRAGMA user_version = 1;
