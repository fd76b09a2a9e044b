-- +goose Up

-- Before this runs on a file with ideals, `catalog upgrade` fills stored_asymptotics and adds the
-- new parts to stored_vectors. So the file passes from one whole schema to the next in one commit.

-- The parts from the id 2^62 on are addressed by column, and hold their own bounds and checksums.
DELETE FROM stored_vectors WHERE id < 4611686018427387904;
DROP TABLE stored_blocks;
DROP TABLE stored_tallies;

-- Generated from engine/schema: go test ./store/internal/layout -update

CREATE TABLE IF NOT EXISTS stored_asymptotics (
  -- Internal; see the view asymptotics.
  id INTEGER PRIMARY KEY,
  reg_constant INTEGER NOT NULL,
  reg_stability INTEGER NOT NULL,
  v_constant INTEGER NOT NULL,
  v_stability INTEGER NOT NULL
);

DROP VIEW IF EXISTS asymptotics;
CREATE VIEW asymptotics AS SELECT
  -- A row per ideal I, with the regularity and the v-number of I, and how they grow along the powers I^n.
  id,  -- The rank from 1 in catalogue order: by degree, d1, d2, u1, u2. It never changes.
  label,  -- The ideal's name, d1.d2.u1.u2.
  CAST(min(d1, d2, u1 + u2) AS INTEGER)
    AS initial_degree,  -- The least degree of a generator, min(d1, d2, u1 + u2), also called the order of the ideal.
  CAST(max(d1 + u2, u1 + d2) - 1 AS INTEGER)
    AS regularity,  -- The Castelnuovo–Mumford regularity of the ideal in the standard grading.
  (SELECT reg_constant FROM stored_asymptotics s WHERE s.id = i.id)
    AS reg_constant,  -- The constant c with reg(I^n) = degree·n + c for all large n.
  (SELECT reg_stability FROM stored_asymptotics s WHERE s.id = i.id)
    AS reg_stability,  -- The least n ≥ 1 from which reg(I^n) = degree·n + reg_constant.
  CAST(min(d1 + u2, u1 + d2) - 2 AS INTEGER)
    AS v_number,  -- The v-number of the ideal: the least degree of the socle of K[T0,T1]/I.
  (SELECT v_constant FROM stored_asymptotics s WHERE s.id = i.id)
    AS v_constant,  -- The constant c with v(I^n) = initial_degree·n + c for all large n. It can be −1.
  (SELECT v_stability FROM stored_asymptotics s WHERE s.id = i.id)
    AS v_stability  -- The least n ≥ 1 from which v(I^n) = initial_degree·n + v_constant.
FROM stored_ideals i
WHERE +id <= (SELECT max(last_id) FROM stored_degrees);

DROP VIEW IF EXISTS ideals;
CREATE VIEW ideals AS SELECT
  -- A row per ideal ⟨T0^d1, T0^u1·T1^u2, T1^d2⟩, with its invariants.
  id,  -- The rank from 1 in catalogue order: by degree, d1, d2, u1, u2. It never changes.
  label,  -- The ideal's name, d1.d2.u1.u2.
  d1,  -- The exponent of the generator T0^d1.
  d2,  -- The exponent of the generator T1^d2.
  u1,  -- The exponent of T0 in the middle generator; 0 < u1 < d1.
  u2,  -- The exponent of T1 in the middle generator; 0 < u2 < d2.
  CAST(max(d1, d2) AS INTEGER) AS degree,  -- The larger of d1 and d2. The catalogue is complete up to a degree.
  CAST(max(d1, d2, u1 + u2) AS INTEGER)
    AS top_degree,  -- The largest degree of the three generators: max(d1, d2, u1 + u2).
  CAST((family_id / 3 - t * (t - 1) / 2) || '-' || t
    || CASE family_id % 3 WHEN 0 THEN '-below' WHEN 1 THEN '-on' ELSE '-above' END AS TEXT)
    AS family,  -- The family p-t-side, whose ideals share one symbolic resolution.
  CAST(CASE family_id % 3 WHEN 0 THEN 'below' WHEN 1 THEN 'on' ELSE 'above' END AS TEXT)
    AS side,  -- Whether u1/d1 + u2/d2 is below, on or above 1.
  r AS betti0,  -- The number r of minimal generators of the Rees ideal.
  CAST(2 * r - 4 AS INTEGER) AS betti1,  -- The number of first syzygies of the Rees ideal, 2r − 4.
  CAST(r - 3 AS INTEGER) AS betti2,  -- The number of second syzygies of the Rees ideal, r − 3.
  CAST(iif(r = 3, 1, 2) AS INTEGER)
    AS projdim,  -- The projective dimension of the Rees ideal: 1 if r = 3, else 2.
  CAST(4 - iif(r = 3, 1, 2) AS INTEGER)
    AS algebra_depth,  -- The depth of the Rees algebra, whose dimension is 3.
  CAST(r = 3 AS INTEGER) AS cohen_macaulay,  -- Whether the Rees algebra is Cohen–Macaulay, which is so exactly when r = 3.
  t AS relation_type,  -- The largest Rees degree t of a minimal generator of the Rees ideal.
  CAST(t - 1 AS INTEGER) AS reduction_number,  -- The reduction number of the ideal, t − 1.
  (SELECT rees_degrees FROM stored_families f WHERE f.family_id = i.family_id)
    AS rees_degrees,  -- The Rees degrees of the minimal generators, separated by commas.
  CAST(d1 * d2 - (d1 - u1) * (d2 - u2) AS INTEGER)
    AS colength,  -- The length of K[T0,T1]/I: the number of monomials outside the ideal.
  CAST(min(d1 * d2, d1 * u2 + d2 * u1) AS INTEGER)
    AS e0,  -- The multiplicity of the ideal.
  e1,  -- The first Hilbert coefficient.
  e2,  -- The second Hilbert coefficient.
  normal_e1,  -- The first Hilbert coefficient of the integral closures of the powers.
  CAST((u1 = 1 AND u2 = 1) OR (d1 = 2 AND 2 * u2 <= d2 + 1) OR (d2 = 2 AND 2 * u1 <= d1 + 1) AS INTEGER)
    AS integrally_closed,  -- Whether the ideal is integrally closed, which here is the same as normal.
  CAST(d1 = d2 AND d1 = u1 + u2 AS INTEGER)
    AS plane_curve,  -- Whether d1 = d2 = u1 + u2, so that the generators parametrize a plane curve.
  primitive,  -- Whether gcd(d1, u1) = gcd(d2, u2) = 1.
  CAST(d1 > d2 OR (d1 = d2 AND u1 >= u2) AS INTEGER)
    AS canonical  -- Whether (d1, u1) ≥ (d2, u2), which picks one of each pair of mirror ideals.
FROM stored_ideals i
WHERE +id <= (SELECT max(last_id) FROM stored_degrees);

-- End of the generated part.

DROP VIEW hilbert;
CREATE VIEW hilbert AS SELECT
  -- A row per non-zero coefficient of the h-polynomial of the associated graded ring. An n with
  -- h = 0 has no row, so sum lambda in the view lengths, which has them all.
  i.id AS id,        -- the ideal's id
  i.label AS label,  -- the ideal's label
  f.n AS n,          -- the power of z
  CAST(h_d1d2 * d1 * d2 + h_d1u2 * d1 * u2 + h_u1d2 * u1 * d2 + h_u1u2 * u1 * u2
    AS INTEGER) AS h,  -- the coefficient of z^n, which is lambda(n) - lambda(n+1)
  CAST(lambda_d1d2 * d1 * d2 + lambda_d1u2 * d1 * u2 + lambda_u1d2 * u1 * d2 + lambda_u1u2 * u1 * u2
    AS INTEGER) AS lambda  -- lambda(m) for every m after the n of the row before, up to this n; lambda(0) = e0
FROM stored_ideals i CROSS JOIN stored_hilbert_forms f ON f.family_id = i.family_id
WHERE +i.id <= (SELECT max(last_id) FROM stored_degrees);

-- As t is at most the ideal's degree, the finished degrees from 2 to t count off n + 1.
CREATE VIEW lengths AS SELECT
  -- A row per ideal I and n with 1 <= n < relation_type, so that an ideal's sum(lambda) is its e1.
  i.id AS id,        -- the ideal's id
  i.label AS label,  -- the ideal's label
  CAST(d.degree - 1 AS INTEGER) AS n,  -- the power of I
  CAST((SELECT lambda_d1d2 * d1 * d2 + lambda_d1u2 * d1 * u2 + lambda_u1d2 * u1 * d2 + lambda_u1u2 * u1 * u2
    FROM stored_hilbert_forms f WHERE f.family_id = i.family_id AND f.n >= d.degree - 1 ORDER BY f.n LIMIT 1)
    AS INTEGER) AS lambda  -- the length of I^n/(J*I^(n-1)), for the minimal reduction J
FROM stored_ideals i CROSS JOIN stored_degrees d ON d.degree BETWEEN 2 AND i.t
WHERE +i.id <= (SELECT max(last_id) FROM stored_degrees);

PRAGMA user_version = 2;
