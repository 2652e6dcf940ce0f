// Written by `pnpm generate` from contract/. Do not edit.

import type { CallOptions } from "../../options.ts";
import type { PagePromise } from "../../paging/page.ts";
import type {
  AuthListSessionsQuery,
  AuthMeAnalyticsQuery,
  AuthMeResult,
  AuthMeStorageQuery,
  LoginParams,
  RefreshParams,
  RegisterParams,
  RegisterSettingsResult,
  TokenPair,
  TwoFactorSetupParams,
  TwoFactorSetupResult,
  TwoFactorVerifyParams,
  TwoFactorVerifyResult,
  User,
  UserAnalyticsResult,
  UserDisplayNameParams,
  UserModelStorageResult,
  UserPreferences,
  UserSession,
  UserSessionRevoke,
  UserSessionUpdateParams,
  UserStorageResult,
} from "../schemas.ts";

/** The methods of `client.auth`. */
export interface AuthMethods {
  /** `GET /v1/auth/me/sessions` */
  listSessions(params?: AuthListSessionsQuery, options?: CallOptions): PagePromise<UserSession>;
  /** `POST /v1/auth/login` */
  login(params: LoginParams, options?: CallOptions): Promise<TokenPair>;
  /** `POST /v1/auth/logout` */
  logout(options?: CallOptions): Promise<unknown>;
  /** `GET /v1/auth/me` */
  me(options?: CallOptions): Promise<AuthMeResult>;
  /** `GET /v1/auth/me/analytics` */
  meAnalytics(params?: AuthMeAnalyticsQuery, options?: CallOptions): Promise<UserAnalyticsResult>;
  /** `GET /v1/auth/me/storage` */
  meStorage(params?: AuthMeStorageQuery, options?: CallOptions): Promise<UserStorageResult>;
  /** `GET /v1/auth/me/storage/models` */
  meStorageByModel(options?: CallOptions): Promise<UserModelStorageResult>;
  /** `GET /v1/auth/me/preferences` */
  preferences(options?: CallOptions): Promise<UserPreferences>;
  /** `POST /v1/auth/refresh` */
  refresh(params: RefreshParams, options?: CallOptions): Promise<TokenPair>;
  /** `POST /v1/auth/register` */
  register(params: RegisterParams, options?: CallOptions): Promise<TokenPair>;
  /** `GET /v1/auth/register/settings` */
  registerSettings(options?: CallOptions): Promise<RegisterSettingsResult>;
  /** `PATCH /v1/auth/me/sessions/{session_id}` */
  renameSession(sessionId: string, params: UserSessionUpdateParams, options?: CallOptions): Promise<UserSession>;
  /** `POST /v1/auth/me/sessions/{session_id}/revoke` */
  revokeSession(sessionId: string, options?: CallOptions): Promise<UserSessionRevoke>;
  /** `POST /v1/auth/2fa/setup` */
  setup2fa(params?: TwoFactorSetupParams, options?: CallOptions): Promise<TwoFactorSetupResult>;
  /** `PATCH /v1/auth/me` */
  updateMe(params: UserDisplayNameParams, options?: CallOptions): Promise<User>;
  /** `PATCH /v1/auth/me/preferences` */
  updatePreferences(params?: UserPreferences, options?: CallOptions): Promise<UserPreferences>;
  /** `POST /v1/auth/2fa/verify` */
  verify2fa(params: TwoFactorVerifyParams, options?: CallOptions): Promise<TwoFactorVerifyResult>;
}
