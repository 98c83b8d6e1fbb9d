// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Ownable, Ownable2Step} from "@openzeppelin/contracts/access/Ownable2Step.sol";
import {ERC721} from "@openzeppelin/contracts/token/ERC721/ERC721.sol";
import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";
import {EIP712} from "@openzeppelin/contracts/utils/cryptography/EIP712.sol";

/// Says that one driver's licence stands behind an address, on the word of one server.
/// A token's ID is its licence's nullifier, so a licence can never have two. It is locked (ERC-5192).
contract LicenceToken is ERC721, EIP712, Ownable2Step {
    struct Voucher {
        address holder;
        uint256 nullifier;
        bytes32 serial;
        uint64 deadline;
    }

    /// It outlasts a burn, since the chain's history links the next holder to this one all the same.
    struct Term {
        address holder;
        uint64 validUntil;
    }

    uint64 private constant LIFETIME = 365 days;
    bytes4 private constant ERC5192 = 0xb45a3c0e;
    bytes32 private constant VOUCHER_TYPE =
        keccak256("Voucher(address holder,uint256 nullifier,bytes32 serial,uint64 deadline)");

    /// The host of the server that checks licences.
    string public attester;
    /// The address of the key that signs vouchers.
    address public signer;
    /// Zero for an address that holds no token.
    mapping(address holder => uint256 tokenId) public tokenOf;
    mapping(bytes32 serial => bool) public spent;
    mapping(uint256 tokenId => Term) private terms;

    event Locked(uint256 tokenId);
    event Attested(address indexed holder, uint256 indexed tokenId, uint64 validUntil);
    event AttesterChanged(string attester);
    event SignerChanged(address signer);

    error VoucherForAnother();
    error VoucherExpired();
    error VoucherSpent();
    error VoucherInvalid();
    error HoldsAnotherToken();
    error LastHolderChanged();
    error NoToken();
    error Soulbound();

    constructor(address owner_, address signer_, string memory attester_)
        ERC721("Signet Licence", "LICENCE")
        EIP712("Signet Licence", "1")
        Ownable(owner_)
    {
        signer = signer_;
        attester = attester_;
    }

    /// Mints the licence's token to the sender, renews it there, or moves it there.
    /// @param lastHolder What `lastHolderOf` gave, so that no two addresses are linked unawares.
    function mint(Voucher calldata voucher, bytes calldata signature, address lastHolder) external {
        spend(voucher, signature);
        uint256 tokenId = voucher.nullifier;
        if (terms[tokenId].holder != lastHolder) revert LastHolderChanged();
        if (tokenOf[msg.sender] != tokenId) {
            if (tokenOf[msg.sender] != 0) revert HoldsAnotherToken();
            if (_ownerOf(tokenId) != address(0)) _burn(tokenId);
            // Not _safeMint: the sender asked for it, and need not be able to receive transfers.
            _mint(msg.sender, tokenId);
            emit Locked(tokenId);
        }
        uint64 validUntil = uint64(block.timestamp) + LIFETIME;
        terms[tokenId] = Term(msg.sender, validUntil);
        emit Attested(msg.sender, tokenId, validUntil);
    }

    function burn() external {
        if (tokenOf[msg.sender] == 0) revert NoToken();
        _burn(tokenOf[msg.sender]);
    }

    /// Zero voids every unspent voucher and stops all minting. Tokens stay as they are.
    function setSigner(address signer_) external onlyOwner {
        signer = signer_;
        emit SignerChanged(signer_);
    }

    function setAttester(string calldata attester_) external onlyOwner {
        attester = attester_;
        emit AttesterChanged(attester_);
    }

    /// A token counts only before `validUntil`, which is zero for an address that holds none.
    function attestationOf(address holder) external view returns (uint64 validUntil, string memory by) {
        return (terms[tokenOf[holder]].validUntil, attester);
    }

    function lastHolderOf(uint256 nullifier) external view returns (address) {
        return terms[nullifier].holder;
    }

    function locked(uint256 tokenId) external view returns (bool) {
        _requireOwned(tokenId);
        return true;
    }

    function approve(address, uint256) public pure override {
        revert Soulbound();
    }

    function setApprovalForAll(address, bool) public pure override {
        revert Soulbound();
    }

    function supportsInterface(bytes4 id) public view override returns (bool) {
        return id == ERC5192 || super.supportsInterface(id);
    }

    function spend(Voucher calldata voucher, bytes calldata signature) private {
        if (voucher.holder != msg.sender) revert VoucherForAnother();
        if (block.timestamp > voucher.deadline) revert VoucherExpired();
        if (spent[voucher.serial]) revert VoucherSpent();
        bytes32 digest = _hashTypedDataV4(keccak256(abi.encode(VOUCHER_TYPE, voucher)));
        (address signedBy, ECDSA.RecoverError fault,) = ECDSA.tryRecoverCalldata(digest, signature);
        if (fault != ECDSA.RecoverError.NoError || signedBy != signer || voucher.nullifier == 0) {
            revert VoucherInvalid();
        }
        spent[voucher.serial] = true;
    }

    function _update(address to, uint256 tokenId, address auth) internal override returns (address) {
        address from = _ownerOf(tokenId);
        // Only a transfer names who authorises it.
        if (auth != address(0) || (from != address(0) && to != address(0))) revert Soulbound();
        if (to == address(0)) delete tokenOf[from];
        else tokenOf[to] = tokenId;
        return super._update(to, tokenId, auth);
    }
}
