// Written by `pnpm generate` from contract/. Do not edit.

import type { CallOptions } from "../../options.ts";
import type { PagePromise } from "../../paging/page.ts";
import type {
  RecurringRule,
  RecurringRuleCreateParams,
  RecurringRuleUpdateParams,
  ScheduleCatalog,
  ScheduleCompleteParams,
  ScheduleDeletionResult,
  ScheduleEntry,
  ScheduleEntryCreateParams,
  ScheduleEntryUpdateParams,
  ScheduleListQuery,
  ScheduleListRecurringRulesQuery,
} from "../schemas.ts";

/** The methods of `client.schedule`. */
export interface ScheduleResource {
  /** `GET /v1/schedule/catalog` */
  catalog(options?: CallOptions): Promise<ScheduleCatalog>;
  /** `POST /v1/schedule/complete` */
  complete(params: ScheduleCompleteParams, options?: CallOptions): Promise<ScheduleEntry>;
  /** `POST /v1/schedule/` */
  create(params: ScheduleEntryCreateParams, options?: CallOptions): Promise<ScheduleEntry>;
  /** `POST /v1/schedule/recurring-rules` */
  createRecurringRule(params: RecurringRuleCreateParams, options?: CallOptions): Promise<RecurringRule>;
  /** `DELETE /v1/schedule/{schedule_id}` */
  delete(scheduleId: string, options?: CallOptions): Promise<ScheduleDeletionResult>;
  /** `DELETE /v1/schedule/recurring-rules/{rule_id}` */
  deleteRecurringRule(ruleId: string, options?: CallOptions): Promise<ScheduleDeletionResult>;
  /** `GET /v1/schedule` */
  list(params?: ScheduleListQuery, options?: CallOptions): PagePromise<ScheduleEntry>;
  /** `GET /v1/schedule/recurring-rules` */
  listRecurringRules(params?: ScheduleListRecurringRulesQuery, options?: CallOptions): PagePromise<RecurringRule>;
  /** `POST /v1/schedule/recurring-rules/{rule_id}/toggle` */
  toggleRule(ruleId: string, options?: CallOptions): Promise<RecurringRule>;
  /** `PATCH /v1/schedule/{schedule_id}` */
  update(scheduleId: string, params?: ScheduleEntryUpdateParams, options?: CallOptions): Promise<ScheduleEntry>;
  /** `PATCH /v1/schedule/recurring-rules/{rule_id}` */
  updateRecurringRule(ruleId: string, params?: RecurringRuleUpdateParams, options?: CallOptions): Promise<RecurringRule>;
}
