// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {KeyIndex} from "./KeyIndex.sol";
import {Payloads} from "./Payloads.sol";
import {Permissions} from "./Permissions.sol";
import {Records} from "./Records.sol";

/// A stand-in for PGPRegistry version 3, for the sandbox only. Like the real one it verifies nothing.
contract PGPRegistry is KeyIndex, Permissions {
    enum Reason { None, Compromised, Retired, Other, Superseded }
    enum Status { None, Active, Revoked, Compromised }

    struct Claim {
        bytes fingerprint;
        address payload;
        uint8 messageVersion;
        uint64 createdAt;
        uint64 revokedAt;
        Reason reason;
        uint16 successorPlusOne;
        // Moving records swaps this number, whatever their count.
        uint32 recordSet;
    }

    struct ClaimView {
        uint256 index;
        bytes fingerprint;
        uint64 createdAt;
        uint64 revokedAt;
        string state;
        uint256 replacedBy;
        string revokeReason;
        uint8 messageVersion;
    }

    event Attested(address indexed owner, bytes32 indexed fingerprintHash, uint256 indexed index, bytes fingerprint, address payload, uint8 messageVersion, address submitter);
    event KeyUpdated(address indexed owner, bytes32 indexed fingerprintHash, uint256 indexed index, address oldPayload, address newPayload, address submitter);
    event Revoked(address indexed owner, bytes32 indexed fingerprintHash, uint256 indexed index, string reason, uint256 replacedBy, address submitter);
    event RecordSet(address indexed owner, uint256 indexed index, bytes32 indexed kindHash, string kind, string value, address submitter);
    event RecordsMoved(address indexed owner, uint256 indexed fromIndex, uint256 indexed toIndex);

    error InvalidFingerprintLength(uint256 length);
    error InvalidFingerprint(bytes fingerprint);
    error DuplicateActiveFingerprint(bytes fingerprint);
    error KeyCompromised(bytes fingerprint);
    error KeyStillActive(bytes fingerprint);
    error SupersededIsSetByReattest();
    error IndexOutOfBounds(uint256 index, uint256 count);
    error AlreadyRevoked(uint256 index);
    error ClaimActive(uint256 index);
    error TooManyClaims();
    error UnknownRevokeReason(string reason);

    uint8 public constant VERSION = 3;

    mapping(address owner => Claim[]) private claims;
    mapping(address owner => mapping(bytes fingerprint => Status)) private statuses;
    mapping(address owner => mapping(uint32 recordSet => Records.Set)) private records;

    function attest(bytes calldata fingerprint, bytes calldata signature, bytes calldata key) external returns (uint256 index) {
        return add(msg.sender, fingerprint, signature, key);
    }

    function reattest(uint256 revokeIndex, bytes calldata fingerprint, bytes calldata signature, bytes calldata key, bool keepRecords) external returns (uint256 index) {
        return replace(msg.sender, revokeIndex, fingerprint, signature, key, keepRecords);
    }

    function updateKey(uint256 index, bytes calldata key) external {
        swapKey(msg.sender, index, key);
    }

    function revoke(uint256 index, string calldata reason) external {
        Reason parsed = parseReason(reason);
        if (parsed == Reason.Compromised && claimAt(msg.sender, index).revokedAt != 0) markLate(msg.sender, index);
        else end(msg.sender, activeClaim(msg.sender, index), index, parsed);
    }

    function setRecord(uint256 index, string calldata kind, string calldata value) external {
        writeRecord(msg.sender, index, kind, value);
    }

    function attestFor(address owner, bytes calldata fingerprint, bytes calldata signature, bytes calldata key, uint256 deadline, bytes calldata permission) external returns (uint256 index) {
        usePermission(ATTEST_TYPE, owner, abi.encode(keccak256(fingerprint), keccak256(signature), keccak256(key)), deadline, permission);
        return add(owner, fingerprint, signature, key);
    }

    function reattestFor(address owner, uint256 revokeIndex, bytes calldata fingerprint, bytes calldata signature, bytes calldata key, bool keepRecords, uint256 deadline, bytes calldata permission) external returns (uint256 index) {
        usePermission(REATTEST_TYPE, owner, abi.encode(revokeIndex, keccak256(fingerprint), keccak256(signature), keccak256(key), keepRecords), deadline, permission);
        return replace(owner, revokeIndex, fingerprint, signature, key, keepRecords);
    }

    function updateKeyFor(address owner, uint256 index, bytes calldata key, uint256 deadline, bytes calldata permission) external {
        usePermission(UPDATE_KEY_TYPE, owner, abi.encode(index, keccak256(key)), deadline, permission);
        swapKey(owner, index, key);
    }

    function revokeFor(address owner, uint256 index, string calldata reason, uint256 deadline, bytes calldata permission) external {
        usePermission(REVOKE_TYPE, owner, abi.encode(index, keccak256(bytes(reason))), deadline, permission);
        Reason parsed = parseReason(reason);
        end(owner, activeClaim(owner, index), index, parsed);
    }

    function setRecordFor(address owner, uint256 index, string calldata kind, string calldata value, uint256 deadline, bytes calldata permission) external {
        usePermission(SET_RECORD_TYPE, owner, abi.encode(index, keccak256(bytes(kind)), keccak256(bytes(value))), deadline, permission);
        writeRecord(owner, index, kind, value);
    }

    function markCompromisedFor(address owner, uint256 index, uint256 deadline, bytes calldata permission) external {
        usePermission(MARK_COMPROMISED_TYPE, owner, abi.encode(index), deadline, permission);
        markLate(owner, index);
    }

    function multicall(bytes[] calldata calls) external returns (bytes[] memory results) {
        results = new bytes[](calls.length);
        for (uint256 i; i < calls.length; i++) {
            (bool success, bytes memory returned) = address(this).delegatecall(calls[i]);
            if (!success) {
                assembly ("memory-safe") {
                    revert(add(returned, 32), mload(returned))
                }
            }
            results[i] = returned;
        }
    }

    function claimCount(address owner) external view returns (uint256) {
        return claims[owner].length;
    }

    function claimsOf(address owner) external view returns (ClaimView[] memory) {
        return claimsOfRange(owner, 0, type(uint256).max);
    }

    function claimsOfRange(address owner, uint256 start, uint256 count) public view returns (ClaimView[] memory) {
        ClaimView[] memory page = new ClaimView[](pageLength(claims[owner].length, start, count));
        for (uint256 i; i < page.length; i++) page[i] = viewOf(claims[owner][start + i], start + i);
        return page;
    }

    function keyBytes(address owner, uint256 index) external view returns (bytes memory) {
        return Payloads.keyOf(claimAt(owner, index).payload);
    }

    function signatureBytes(address owner, uint256 index) external view returns (bytes memory) {
        return Payloads.signatureOf(claimAt(owner, index).payload);
    }

    function keyStatus(address owner, bytes calldata fingerprint) external view returns (string memory) {
        return ["none", "active", "revoked", "compromised"][uint256(statuses[owner][fingerprint])];
    }

    function recordsOf(address owner, uint256 index) external view returns (string[] memory kinds, string[] memory values) {
        return Records.list(records[owner][claimAt(owner, index).recordSet]);
    }

    function add(address owner, bytes calldata fingerprint, bytes calldata signature, bytes calldata key) private returns (uint256 index) {
        if (fingerprint.length != 20 && fingerprint.length != 32) revert InvalidFingerprintLength(fingerprint.length);
        if (fingerprint.length == 32 && bytes12(fingerprint[20:]) == 0) revert InvalidFingerprint(fingerprint);
        Payloads.check(signature.length, key);
        uint8 messageVersion = Payloads.messageVersion(signature);
        index = nextIndex(owner);
        activate(owner, fingerprint);
        Claim storage claim = claims[owner].push();
        claim.fingerprint = fingerprint;
        claim.messageVersion = messageVersion;
        claim.payload = Payloads.store(signature, key);
        claim.createdAt = uint64(block.timestamp);
        claim.recordSet = uint32(index + 1);
        emit Attested(owner, keccak256(fingerprint), index, fingerprint, claim.payload, messageVersion, msg.sender);
    }

    /// As in the real one, the old claim is looked at before the new one's bytes.
    function replace(address owner, uint256 oldIndex, bytes calldata fingerprint, bytes calldata signature, bytes calldata key, bool keepRecords) private returns (uint256 index) {
        uint16 successorPlusOne = uint16(nextIndex(owner) + 1);
        Claim storage old = activeClaim(owner, oldIndex);
        old.successorPlusOne = successorPlusOne;
        end(owner, old, oldIndex, Reason.Superseded);
        index = add(owner, fingerprint, signature, key);
        if (keepRecords) {
            Claim storage added = claims[owner][index];
            (old.recordSet, added.recordSet) = (added.recordSet, old.recordSet);
            emit RecordsMoved(owner, oldIndex, index);
        }
    }

    function swapKey(address owner, uint256 index, bytes calldata key) private {
        Claim storage claim = activeClaim(owner, index);
        address old = claim.payload;
        bytes memory signature = Payloads.signatureOf(old);
        Payloads.check(signature.length, key);
        claim.payload = Payloads.store(signature, key);
        emit KeyUpdated(owner, keccak256(claim.fingerprint), index, old, claim.payload, msg.sender);
    }

    function markLate(address owner, uint256 index) private {
        Claim storage claim = claimAt(owner, index);
        if (claim.revokedAt == 0) revert ClaimActive(index);
        if (claim.reason == Reason.Compromised) revert AlreadyRevoked(index);
        if (statuses[owner][claim.fingerprint] == Status.Active) revert KeyStillActive(claim.fingerprint);
        end(owner, claim, index, Reason.Compromised);
    }

    function writeRecord(address owner, uint256 index, string calldata kind, string calldata value) private {
        string memory name = Records.check(kind, value);
        Claim storage claim = bytes(value).length == 0 ? claimAt(owner, index) : activeClaim(owner, index);
        Records.write(records[owner][claim.recordSet], name, value);
        emit RecordSet(owner, index, keccak256(bytes(name)), name, value, msg.sender);
    }

    function activate(address owner, bytes calldata fingerprint) private {
        Status status = statuses[owner][fingerprint];
        if (status == Status.Active) revert DuplicateActiveFingerprint(fingerprint);
        if (status == Status.Compromised) revert KeyCompromised(fingerprint);
        if (status == Status.None) addToIndex(owner, fingerprint);
        statuses[owner][fingerprint] = Status.Active;
    }

    function end(address owner, Claim storage claim, uint256 index, Reason reason) private {
        if (claim.revokedAt == 0) claim.revokedAt = uint64(block.timestamp);
        claim.reason = reason;
        statuses[owner][claim.fingerprint] = reason == Reason.Compromised ? Status.Compromised : Status.Revoked;
        emit Revoked(owner, keccak256(claim.fingerprint), index, nameOf(reason), claim.successorPlusOne, msg.sender);
    }

    function nextIndex(address owner) private view returns (uint256 index) {
        index = claims[owner].length;
        if (index >= type(uint16).max) revert TooManyClaims();
    }

    function claimAt(address owner, uint256 index) private view returns (Claim storage) {
        if (index >= claims[owner].length) revert IndexOutOfBounds(index, claims[owner].length);
        return claims[owner][index];
    }

    function activeClaim(address owner, uint256 index) private view returns (Claim storage claim) {
        claim = claimAt(owner, index);
        if (claim.revokedAt != 0) revert AlreadyRevoked(index);
    }

    function viewOf(Claim storage claim, uint256 index) private view returns (ClaimView memory) {
        bool replaced = claim.successorPlusOne != 0;
        string memory state = replaced ? "replaced" : claim.revokedAt != 0 ? "revoked" : "active";
        uint256 replacedBy = replaced ? claim.successorPlusOne - 1 : 0;
        return ClaimView(index, claim.fingerprint, claim.createdAt, claim.revokedAt, state, replacedBy, nameOf(claim.reason), claim.messageVersion);
    }

    function parseReason(string calldata text) private pure returns (Reason) {
        bytes32 hash = keccak256(bytes(text));
        if (hash == keccak256("superseded")) revert SupersededIsSetByReattest();
        for (uint256 i; i < uint256(Reason.Superseded); i++) {
            if (hash == keccak256(bytes(nameOf(Reason(i))))) return Reason(i);
        }
        revert UnknownRevokeReason(text);
    }

    function nameOf(Reason reason) private pure returns (string memory) {
        return ["", "compromised", "retired", "other", "superseded"][uint256(reason)];
    }
}
