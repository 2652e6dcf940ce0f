export const token = `eyJhbGciOiJIUzI1NiJ9.${"a".repeat(100)}.${"b".repeat(43)}`;

const id = "3f2b8c1e-7a4d-4e6f-9b0a-5c8d2e1f7a3b";
const time = "2027-03-01T09:30:00Z";

export const post = {
  model_id: id,
  platform_id: id,
  content_type_id: id,
  scheduled_for: time,
  notes: "Launch day",
};

/** A schedule entry with every field of the contract. */
export const entry = {
  ...post,
  id,
  status: "scheduled",
  asset_ids: null,
  completed_at: null,
  completed_by_user_id: null,
  content_type_key: "reel",
  content_type_label: "Reel",
  created_at: time,
  created_by_user_id: id,
  model_name: "Model",
  owner_org_id: null,
  owner_type: "user",
  owner_user_id: id,
  platform_key: "instagram",
  platform_label: "Instagram",
  updated_at: time,
};

export function envelope(data: unknown): Buffer {
  return Buffer.from(
    JSON.stringify({ ok: true, data, meta: { trace_id: id, request_id: id, version: "1" } }),
  );
}
